// Names the chosen scenarios to Cucumber, and finds them again in its messages.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, relative, sep } from 'node:path';
import type { Envelope, GherkinDocument, Pickle } from '@cucumber/messages';
import { planScenarios, type PlannedScenario } from '../verdict/scenarios.js';
import { UsageError } from '../text/usage-error.js';
import { groupBy } from '../text/lists.js';
import { asGlob } from './cucumber-options.js';
import { fileOf, type FeatureFile } from './feature-file.js';

/** Any other name would be taken for a glob, a list to run again, or no Gherkin at all. */
const PLAIN_PATH = /^(?:[\p{L}\p{N} @._~-]+\/)*(?!@)[\p{L}\p{N} @._~-]+\.feature$/u;

export class CucumberSources {
  readonly paths: string[] = [];
  private readonly files = new Map<string, FeatureFile>();
  private readonly parsed = new Map<string, { document: GherkinDocument; pickles: Pickle[] }>();
  private found: PlannedScenario[] | undefined;

  constructor(
    private readonly planned: readonly PlannedScenario[],
    scratchFolder: () => string,
  ) {
    for (const [file, scenarios] of groupBy(planned, fileOf)) {
      const lines = scenarios.map(({ about }) => about.line);
      const path = cucumberCanRead(file)
        ? file.path
        : copy(file, join(scratchFolder(), String(this.files.size)));
      this.files.set(relative('.', path), file);
      this.paths.push(
        [asGlob(path), ...(lines.length < file.scenarios.length ? lines : [])].join(':'),
      );
    }
  }

  add({ gherkinDocument: document, pickle }: Envelope): void {
    if (document) this.parsed.set(document.uri!, { document, pickles: [] });
    if (pickle) this.parsed.get(pickle.uri)!.pickles.push(pickle);
  }

  /** The planned scenarios with Cucumber's own pickles, whose ids its messages use. */
  scenarios(): PlannedScenario[] {
    return (this.found ??= this.find());
  }

  private find(): PlannedScenario[] {
    const pickles = new Map<FeatureFile, Map<number, Pickle>>();
    for (const [uri, file] of this.files) {
      const parsed = this.parsed.get(uri);
      const theirs = parsed ? planScenarios(parsed.document, parsed.pickles) : [];
      pickles.set(file, new Map(theirs.map(({ about, pickle }) => [about.line, pickle])));
    }
    return this.planned.map((scenario) => {
      const pickle = pickles.get(fileOf(scenario))!.get(scenario.about.line);
      if (pickle && stepsOf(pickle) === stepsOf(scenario.pickle)) return { ...scenario, pickle };
      throw new UsageError(`${scenario.about.uri}: the file changed as the run began`);
    });
  }
}

function stepsOf({ steps }: Pickle): string {
  return steps.map(({ text }) => text).join('\n');
}

/** It reads only UTF-8, and leaves no-break spaces as they are. */
function cucumberCanRead({ path, lines }: FeatureFile): boolean {
  if (!PLAIN_PATH.test(relative('.', path).replaceAll(sep, '/'))) return false;
  return readFileSync(path, 'utf8').replaceAll('\r\n', '\n') === lines.join('\n');
}

function copy({ path, lines }: FeatureFile, folder: string): string {
  const name = basename(path).replace(/\.feature$/i, '');
  const target = join(folder, `${name.replace(/[^\w-]+/g, '-')}.feature`);
  mkdirSync(folder);
  writeFileSync(target, lines.join('\n'));
  return target;
}
