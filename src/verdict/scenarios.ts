// A feature file's scenarios as they are before they run.
import type { GherkinDocument, Pickle, PickleStep, Scenario, Step } from '@cucumber/messages';
import { gherkinTable } from '../text/layout.js';
import type { ScenarioResult, StepResult } from './run-result.js';
import { criteriaOf, isDecision, protectionsOf, tagsFor } from './tags.js';

export type ScenarioName = Pick<ScenarioResult, 'uri' | 'name' | 'example'>;

export interface PlannedScenario {
  readonly gherkinDocument: GherkinDocument;
  readonly pickle: Pickle;
  /** The lines that choose it in `FILE:LINE`: its heading, and those of its Examples and row. */
  readonly lines: readonly number[];
  readonly about: Omit<ScenarioResult, 'outcome' | 'durationSeconds' | 'steps'>;
  readonly steps: readonly Omit<StepResult, 'status'>[];
}

export function planScenarios(
  gherkinDocument: GherkinDocument,
  pickles: readonly Pickle[],
): PlannedScenario[] {
  const scenarios = new Map<string, Scenario>();
  const steps = new Map<string, Step>();
  const rows = new Map<string, { lines: number[]; example: string; product?: string }>();
  const descriptions = new Map<string, string>();
  for (const { scenario, background, rule } of childrenOf(gherkinDocument)) {
    for (const child of rule?.children ?? []) {
      if (child.scenario) descriptions.set(child.scenario.id, rule!.description);
    }
    for (const step of (scenario ?? background)?.steps ?? []) steps.set(step.id, step);
    if (scenario) scenarios.set(scenario.id, scenario);
    for (const { location, description, tableHeader, tableBody } of scenario?.examples ?? []) {
      for (const row of tableBody) {
        const cells = row.cells.map(({ value }, i) => `${tableHeader?.cells[i]?.value} = ${value}`);
        descriptions.set(row.id, description);
        rows.set(row.id, {
          lines: [location.line, row.location.line],
          example: cells.join(', '),
          product: /^product = (future|spot)$/im.exec(cells.join('\n'))?.[1]?.toLowerCase(),
        });
      }
    }
  }

  const featureDescription = prose(gherkinDocument.feature?.description);
  return pickles.map((pickle) => {
    const [scenarioId = '', rowId = ''] = pickle.astNodeIds;
    const row = rows.get(rowId);
    const { location, description } = scenarios.get(scenarioId)!;
    const lines = [location.line, ...(row?.lines ?? [])];
    const tags = tagsFor(row?.product, [...new Set(pickle.tags.map(({ name }) => name))]);
    return {
      gherkinDocument,
      pickle,
      lines,
      about: {
        feature: gherkinDocument.feature?.name ?? '',
        featureDescription,
        description: prose(descriptions.get(scenarioId), description, descriptions.get(rowId)),
        name: pickle.name,
        example: row?.example,
        uri: pickle.uri,
        line: lines.at(-1)!,
        tags,
        criteria: criteriaOf(tags),
        decision: isDecision(tags),
        protections: protectionsOf(tags),
      },
      steps: pickle.steps.map((step) => planStep(step, steps.get(step.astNodeIds[0]!)!)),
    };
  });
}

/** Descriptions, without the indentation that they have in the file. */
function prose(...descriptions: (string | undefined)[]): string | undefined {
  const written = descriptions.filter((description) => description?.trim());
  return written.join('\n\n').replace(/^[ \t]+/gm, '') || undefined;
}

function planStep({ text, argument }: PickleStep, written: Step): Omit<StepResult, 'status'> {
  return {
    keyword: written.keyword.trim(),
    text,
    line: written.location.line,
    table: argument?.dataTable?.rows.map(({ cells }) => cells.map(({ value }) => value)),
    docString: argument?.docString?.content,
  };
}

type Child = NonNullable<GherkinDocument['feature']>['children'][number];

/** Rules, backgrounds and scenarios, in the order of the file. */
export function childrenOf({ feature }: GherkinDocument): Child[] {
  return (feature?.children ?? []).flatMap((child) => [child, ...(child.rule?.children ?? [])]);
}

/** Its id, which `prim run` takes as a path. */
export function placeOf({ uri, line }: Pick<ScenarioResult, 'uri' | 'line'>): string {
  return `${uri}:${line}`;
}

/** A scenario's name, with its row of Examples if it has one. */
export function titleOf({ name, example }: ScenarioName): string {
  return example === undefined ? name : `${name} [${example}]`;
}

/** Several steps can fail, since Cucumber marks every unknown one. This is the one that counted. */
export function failedStep({ steps, message }: ScenarioResult): StepResult | undefined {
  const failed = steps.filter(({ status }) => status === 'failed');
  return failed.find((step) => step.message === message) ?? failed[0];
}

/** As they are written, up to the one that failed. */
export function stepLines(scenario: ScenarioResult): string[] {
  const last = failedStep(scenario);
  const steps = last ? scenario.steps.slice(0, scenario.steps.indexOf(last) + 1) : scenario.steps;
  return steps.flatMap(({ keyword, text, table = [] }) => [
    `${keyword} ${text}`,
    ...gherkinTable(table).map((row) => `  ${row}`),
  ]);
}
