// When, by what and on what a report was made.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { LATEST_MS } from '../text/durations.js';
import { quoted } from '../text/printable.js';
import { UsageError } from '../text/usage-error.js';

const GIT_TIMEOUT_MS = 5000;
const COMMIT_VARIABLES = ['GITHUB_SHA', 'CI_COMMIT_SHA', 'GIT_COMMIT'];

export const { version: SUITE_VERSION } = createRequire(import.meta.url)(
  'prim-conformance/package.json',
) as { version: string };

export interface Provenance {
  /** In ISO 8601, and UTC. */
  readonly madeAt: string;
  readonly suiteVersion: string;
  /** The implementation's. It ends in `-dirty` if files that git tracks had changed. */
  readonly commit?: string;
  readonly command: string;
  /** The settings that a config file added to the command. */
  readonly config?: string;
}

/** Call it before the run, which may change files. Both texts must be free of secrets. */
export function provenanceOf(
  { command, config }: Pick<Provenance, 'command' | 'config'>,
  env: NodeJS.ProcessEnv = process.env,
  folder = '.',
): Provenance {
  const commit =
    env.PRIM_COMMIT || commitIn(folder) || COMMIT_VARIABLES.map((name) => env[name]).find(Boolean);
  return {
    madeAt: timeBy(env.SOURCE_DATE_EPOCH),
    suiteVersion: SUITE_VERSION,
    commit,
    command,
    config,
  };
}

function timeBy(epoch: string | undefined): string {
  if (epoch && !(/^\d+$/.test(epoch) && Number(epoch) * 1000 < LATEST_MS)) {
    throw new UsageError(
      `SOURCE_DATE_EPOCH must be whole seconds since 1970, not ${quoted(epoch)}`,
    );
  }
  return new Date(epoch ? Number(epoch) * 1000 : Date.now()).toISOString().replace(/\.\d+/, '');
}

function commitIn(folder: string): string | undefined {
  const describe = ['describe', '--always', '--dirty', '--abbrev=40', '--exclude=*'];
  try {
    return execFileSync('git', describe, {
      cwd: folder,
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'ignore'],
      timeout: GIT_TIMEOUT_MS,
    }).trim();
  } catch {
    return undefined; // There is no git, or no repository.
  }
}
