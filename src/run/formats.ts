// `--format`, read as Cucumber reads it. Its formatters write drafts, which a run that ends keeps.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { loadConfiguration, type IRunOptions } from '@cucumber/cucumber/api';
import { parseJson } from '../text/json.js';
import { explainingErrors, systemCause } from '../text/inputs.js';
import { makeWayFor, removeOutput } from '../text/outputs.js';
import { oneLine } from '../text/printable.js';
import { UsageError } from '../text/usage-error.js';
import { QUIET } from './cucumber-options.js';
import { filterStdout, safeText } from './formatter-text.js';

const MAX_FORMATS = 20;

type CucumberFormats = IRunOptions['formats'];

interface Format {
  readonly name: string;
  /** With none, it asks for the standard output. */
  readonly file?: string;
}

export async function readFormats(format: readonly string[] = [], json = '{}'): Promise<Formats> {
  const options = objectIn(json);
  if (format.some((one) => /^\s*$|:$|\p{Cc}/u.test(one))) {
    throw new UsageError('--format needs NAME or NAME:FILE, such as pretty or message:run.ndjson');
  }
  if (format.length > MAX_FORMATS) {
    throw new UsageError(`--format is given too many times (the limit is ${MAX_FORMATS})`);
  }
  // One at a time, since Cucumber would keep only the last of two that name the same file.
  const read = async (one: string): Promise<Format> => {
    const loaded = await loadConfiguration({ file: false, provided: { format: [one] } });
    const { stdout, files } = loaded.runConfiguration.formats;
    const [file, name = stdout] = Object.entries(files)[0] ?? [];
    return { name, file };
  };
  return new Formats(await Promise.all([...new Set(format)].map(read)), options);
}

export class Formats {
  /** Its files are filled in by `start`. */
  readonly cucumber: CucumberFormats;
  readonly takesStdout: boolean;
  readonly files: readonly string[];
  /** The names of the formatters, any of which may be the path of a user's own. */
  readonly modules: readonly string[];
  /** We write these ourselves. */
  readonly rerunFiles: readonly string[];
  readonly rerunToStdout: boolean;
  private readonly drafts: (Required<Format> & { draft: string })[] = [];
  private folder: string | undefined;
  private stopFiltering: (() => void) | undefined;

  constructor(
    private readonly formats: readonly Format[],
    options: CucumberFormats['options'],
  ) {
    // The last one without a file has the standard output.
    const onStdout = formats.findLast(({ file }) => !file)?.name;
    const filesOf = (isRerun: boolean): string[] =>
      formats.flatMap(({ name, file }) => (file && (name === 'rerun') === isRerun ? file : []));
    this.takesStdout = onStdout !== undefined;
    this.rerunToStdout = onStdout === 'rerun';
    [this.files, this.rerunFiles] = [filesOf(false), filesOf(true)];
    this.modules = formats.map(({ name }) => name);
    const stdout = onStdout && !this.rerunToStdout ? onStdout : QUIET.stdout;
    this.cucumber = formats.length === 0 ? QUIET : { ...QUIET, stdout, files: {}, options };
  }

  start(): void {
    for (const { name, file } of this.formats) {
      if (!file || name === 'rerun') continue;
      makeWayFor(file);
      const draft = explainingErrors(tmpdir(), () => {
        this.folder ??= mkdtempSync(join(tmpdir(), 'prim-'));
        const folder = join(this.folder, String(this.drafts.length));
        mkdirSync(folder);
        return join(folder, basename(file));
      });
      this.drafts.push({ name, file, draft });
      this.cucumber.files[draft] = name;
    }
    this.stopFiltering = filterStdout(this.cucumber.stdout, this.cucumber.options);
  }

  /** Cucumber tells of a draft that it could not write only as it closes it. */
  readonly explain = (error: unknown): never => {
    const { code, syscall } = (error ?? {}) as NodeJS.ErrnoException;
    if (!this.folder || (syscall !== 'write' && code !== 'ERR_STREAM_DESTROYED')) throw error;
    const cause = systemCause(error) ?? 'it cannot be written to';
    throw new UsageError(`--format: the temporary folder ${tmpdir()}: ${cause}`);
  };

  /** Each file's path and content, with any attachments that a formatter put beside it. */
  finish(): [path: string, content: string | Buffer][] {
    this.stopFiltering?.();
    return this.drafts.flatMap(({ name, file, draft }) =>
      readdirSync(dirname(draft)).map((entry): [string, string | Buffer] => {
        const content = readFileSync(join(dirname(draft), entry));
        if (entry !== basename(draft)) return [join(dirname(file), entry), content];
        return [file, safeText(name, this.cucumber.options, content)];
      }),
    );
  }

  close({ keepsFiles }: { keepsFiles: boolean }): void {
    this.stopFiltering?.();
    if (this.folder) rmSync(this.folder, { recursive: true, force: true });
    if (!keepsFiles) for (const { file } of this.drafts) removeOutput(file);
  }
}

function objectIn(json: string): CucumberFormats['options'] {
  let options: CucumberFormats['options'] | undefined;
  try {
    if (json.trimStart().startsWith('{')) options = JSON.parse(json) as typeof options;
  } catch {
    // The message below says what is wanted.
  }
  if (!options)
    throw new UsageError(`--format-options ${oneLine(json)}: expected an object in JSON`);
  // It refuses what is nested too deep for Cucumber to copy.
  parseJson(json, '--format-options');
  return options;
}
