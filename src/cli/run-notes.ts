// What a run says besides its verdicts.
import { dirname, relative } from 'node:path';
import { titleOf } from '../verdict/scenarios.js';
import { oneLine } from '../text/printable.js';
import type { RunFlags } from '../run/flags.js';
import { uriOf } from '../run/locations.js';
import type { Examination } from '../run/suite.js';
import { failuresOf } from '../report/summary.js';
import { FAILURES_EXPLAINED } from '../report/terminal-details.js';
import type { RunResult } from '../verdict/run-result.js';
import { counted } from '../text/wording.js';
import { namingFew } from '../text/lists.js';

const FILES_NAMED = 5;
const LONGEST_LINE = 400;

export function notesOn(
  examination: Examination,
  result: RunResult,
  { configured, verbose }: RunFlags,
): string[] {
  const folder = configured && relative(configured.startedIn, dirname(configured.file));
  // The first few failures are explained, and the advice on a step is often the whole of that.
  const told = failuresOf(result)
    .filter(({ finding }) => !finding)
    .slice(0, verbose ? undefined : FAILURES_EXPLAINED);
  const news = examination.unmatchedSteps.filter(
    ({ advice }) => !told.some(({ message }) => message === advice),
  );
  return [
    ...unmatchedSteps({ unmatchedSteps: news }),
    ...leftAlone(examination),
    ...(folder ? [`Paths are from ${folder}, the folder of the config file.`] : []),
  ];
}

export function dryRunReport(examination: Examination): string {
  const { scenarios, unmatchedSteps: unmatched } = examination;
  const steps =
    unmatched.length > 0
      ? `${counted(unmatched.length, 'step')} cannot run`
      : 'every step is known';
  const lines = [
    ...scenarios.map((scenario) => `${scenario.uri}:${scenario.line}  ${titleOf(scenario)}`),
    '',
    ...unmatchedSteps(examination),
    ...leftAlone(examination),
    `A dry run, which gives no verdict: ${counted(scenarios.length, 'scenario')}, and ${steps}.`,
  ];
  return lines.map((line) => `${oneLine(line, LONGEST_LINE)}\n`).join('');
}

function unmatchedSteps({ unmatchedSteps: steps }: Pick<Examination, 'unmatchedSteps'>): string[] {
  if (steps.length === 0) return [];
  const lines = steps.flatMap(({ place, text, advice }) => [
    `  ${place}  ${text}`,
    ...advice.split('\n').map((line) => `    ${line}`),
  ]);
  return ['Steps that cannot run', ...lines, ''];
}

function leftAlone({ leftAlone: files }: Examination): string[] {
  if (files.length === 0) return [];
  const names = namingFew(files.map(uriOf), FILES_NAMED);
  return [`Left alone, as another Cucumber suite's: ${names}. Name a file to take it in.`];
}
