// `prim run --watch`. One process watches, and another runs scenarios. The runner stays warm from
// one save to the next, and is replaced when code changes, since a process loads steps only once.
import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { isFeature } from '../run/find-files.js';
import type { RunFlags } from '../run/flags.js';
import { Watcher } from '../run/watcher.js';
import { reportError } from './standard-streams.js';

const RUNNER = 'PRIM_WATCH_RUNNER';

interface Request {
  readonly onlyFiles?: readonly string[];
}
type Reply = 'ready' | 'done' | 'needs-other-steps';

export async function watch(paths: readonly string[], flags: RunFlags): Promise<void> {
  if (process.send && process.env[RUNNER]) return serveRuns(paths, flags);

  const watcher = new Watcher(paths, flags);
  if (process.stdin.isTTY) {
    createInterface({ input: process.stdin }).on('line', () => watcher.changeAll());
  }
  let runner: ChildProcess | undefined;
  const ask = async (request: Request): Promise<Reply | undefined> => {
    if (!runner?.connected) {
      const cwd = flags.configured?.startedIn;
      const env = { ...process.env, [RUNNER]: '1' };
      runner = fork(process.argv[1]!, process.argv.slice(2), { cwd, env });
      if (!(await replyOf(runner))) return undefined;
    }
    runner.send(request);
    return replyOf(runner);
  };
  const dismiss = (): void => {
    if (runner?.connected) runner.disconnect();
  };

  for (let request: Request = {}; ;) {
    let reply = await ask(request);
    if (reply === 'needs-other-steps') {
      dismiss();
      reply = await ask(request);
    }
    if (!reply) console.error('error: the run ended before its verdicts.');
    console.error(
      `\nWatching for changes.${process.stdin.isTTY ? ' Enter runs all again.' : ''}\n`,
    );

    const changed = await watcher.nextChange();
    request = changed.length > 0 && changed.every(isFeature) ? { onlyFiles: changed } : {};
    if (!request.onlyFiles) dismiss();
  }
}

/** There is none if the runner ends first. */
async function replyOf(runner: ChildProcess): Promise<Reply | undefined> {
  const settled = new AbortController();
  const events = ['message', 'exit'].map((name) => once(runner, name, { signal: settled.signal }));
  try {
    const reply: unknown = (await Promise.race(events))[0];
    return runner.connected ? (reply as Reply) : undefined;
  } finally {
    settled.abort();
  }
}

async function serveRuns(paths: readonly string[], flags: RunFlags): Promise<void> {
  delete process.env[RUNNER];
  process.once('disconnect', () => process.exit());
  const { runOnce } = await import('./run.js');
  const { StepsAlreadyLoaded } = await import('../run/definitions.js');
  const answer = async ({ onlyFiles }: Request): Promise<Reply> => {
    try {
      await runOnce(paths, flags, onlyFiles);
    } catch (error) {
      if (error instanceof StepsAlreadyLoaded) return 'needs-other-steps';
      reportError(error);
    }
    return 'done';
  };
  const send = (reply: Reply): unknown => process.stdout.write('', () => process.send!(reply));
  process.on('message', (request: Request) => void answer(request).then(send));
  send('ready');
}
