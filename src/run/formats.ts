// `--format`, read as Cucumber reads it.
import { loadConfiguration, type IRunOptions } from '@cucumber/cucumber/api';
import { UsageError } from '../usage-error.js';
import { QUIET } from './cucumber-options.js';

type CucumberFormats = IRunOptions['formats'];

export interface Formats {
  readonly cucumber: CucumberFormats;
  readonly takesStdout: boolean;
  /** We write these ourselves. */
  readonly rerunFiles: readonly string[];
  readonly rerunToStdout: boolean;
}

export async function readFormats(format: readonly string[] = [], json = '{}'): Promise<Formats> {
  const options = objectIn(json);
  if (format.length === 0) {
    return { cucumber: QUIET, takesStdout: false, rerunFiles: [], rerunToStdout: false };
  }
  if (format.some((one) => /^\s*$|:$/.test(one))) {
    throw new UsageError('--format needs NAME or NAME:FILE, such as pretty or message:run.ndjson');
  }
  // The last one without a file has the standard output.
  const provided = { format: [`"${QUIET.stdout}"`, ...format] };
  const { runConfiguration } = await loadConfiguration({ file: false, provided });
  const { stdout, files } = runConfiguration.formats;
  const targets = Object.entries(files);
  return {
    cucumber: {
      ...QUIET,
      stdout: stdout === 'rerun' ? QUIET.stdout : stdout,
      files: Object.fromEntries(targets.filter(([, name]) => name !== 'rerun')),
      options,
    },
    takesStdout: stdout !== QUIET.stdout,
    rerunFiles: targets.filter(([, name]) => name === 'rerun').map(([file]) => file),
    rerunToStdout: stdout === 'rerun',
  };
}

function objectIn(json: string): CucumberFormats['options'] {
  try {
    if (json.trimStart().startsWith('{')) return JSON.parse(json) as CucumberFormats['options'];
  } catch {
    // The message below says what is wanted.
  }
  throw new UsageError(`--format-options ${json}: expected an object in JSON`);
}
