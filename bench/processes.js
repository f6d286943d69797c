// Whole commands, each run in a process of its own.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { performance } from 'node:perf_hooks';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

// On Linux, maxRSS starts from the parent's size, so the process's own peak is read instead.
const REPORT_USAGE = `
  import { existsSync, readFileSync } from 'node:fs';
  process.on('exit', () => {
    const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
    const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
    const kibibytes = /VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? maxRSS;
    console.error(JSON.stringify({
      cpuSeconds: (userCPUTime + systemCPUTime) / 1e6,
      mebibytes: kibibytes / 1024,
    }));
  });`;

/** Runs Node with these arguments. CPU time is that of all its threads, start-up included. */
export function measure(args, cwd = ROOT) {
  const hook = `data:text/javascript,${encodeURIComponent(REPORT_USAGE)}`;
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--import', hook, ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(stderr + stdout);
  return { ...JSON.parse(stderr.trimEnd().split('\n').at(-1)), seconds, stdout };
}

/** The median times and peak memory of each command. They take turns, to share any noise. */
export function inTurns(rounds, commands) {
  const results = Array.from({ length: rounds }, () => commands.map((command) => command()));
  return commands.map((_, index) => {
    const median = (key) =>
      results.map((round) => round[index][key]).sort((a, b) => a - b)[Math.floor(rounds / 2)];
    return {
      seconds: median('seconds'),
      cpuSeconds: median('cpuSeconds'),
      mebibytes: median('mebibytes'),
    };
  });
}

export function inScratchFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), 'prim-bench-'));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
