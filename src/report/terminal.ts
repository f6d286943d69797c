// What `prim run` prints: the findings, then the verdict.
import type { RunResult } from '../verdict/run-result.js';
import { printable } from '../text/printable.js';
import { paragraphs } from '../text/layout.js';
import { firstFew } from '../text/lists.js';
import { findingLines, told } from './findings.js';
import { marketLines, marketTable } from './own-markets.js';
import * as summary from './summary.js';
import * as details from './terminal-details.js';
import { totalsLines } from './totals.js';

const NAMED_OPTIONAL = 4;

const MOST_FINDINGS = 12;
const MOST_WARNINGS = 4;

export interface TerminalOptions {
  /** Lines to show before the conclusion. */
  readonly notes?: readonly string[];
  readonly colour?: boolean;
  /** Tell every scenario's story, step by step. */
  readonly explain?: boolean;
  /** Give every failure, and every table. */
  readonly verbose?: boolean;
  /** Give the map of criteria. */
  readonly map?: boolean;
}

export function terminalReport(result: RunResult, options: TerminalOptions = {}): string {
  const { verbose, explain, notes = [] } = options;
  const paint = details.painter(options.colour);
  const warnings = result.warnings.map((warning) =>
    paint('warning', details.whole(`warning: ${warning}`)),
  );
  const findings = result.findings.map((finding) =>
    findingLines(told(finding), (text) => paint('failed', text)),
  );
  const sections = [
    [`Tested: ${summary.whatWasTested(result)}`, ...(verbose ? details.origin(result) : [])].map(
      details.whole,
    ),
    explain ? details.stories(result) : [],
    ...(verbose ? findings : findings.slice(0, MOST_FINDINGS)),
    verbose
      ? []
      : firstFew(
          findings.slice(MOST_FINDINGS).map(([heading]) => heading!),
          MOST_FINDINGS,
        ),
    explain ? [] : details.failures(result, verbose),
    ...(verbose ? details.tables(result, paint) : []),
    ...(verbose ? (result.exploration?.markets ?? []).map(marketTable) : []),
    verbose || options.map ? details.criteriaMap(result, paint) : [],
    [
      ...(verbose ? [] : asides(result)).map(details.whole),
      ...notes.map(details.whole),
      ...(verbose
        ? warnings
        : firstFew(
            warnings,
            MOST_WARNINGS,
            (count) => `${count} more warnings are in the reports.`,
          )),
      paint(result.conclusion, `${summary.headline(result)}.`),
      ...[...result.problems, ...(verbose ? result.untested : untestedBesides(result))].map(
        (text) => `  ${printable(text).replaceAll('\n', '\n  │ ')}`,
      ),
      ...totalsLines(result),
    ],
  ];
  return `${paragraphs(sections)}\n`;
}

/** A line for each thing that is no failure, and that a reader should know of. */
function asides(result: RunResult): string[] {
  const [missing, limits] = [summary.missingCapabilities(result), summary.limits(result)];
  const { total, sentence } = summary.notModelled(result);
  return [
    !result.objections.some(({ finding }) => finding) &&
      result.exploration &&
      summary.explorationSentence(result),
    ...marketLines(result.exploration?.markets),
    missing.length > 0 && `Missing capabilities: ${briefly(missing)}.`,
    // A driver that refuses everything seems to have every limit.
    limits.length > 0 &&
      !result.findings[0]?.driverFlaw &&
      `Limits, which the spec allows: it refuses ${limits.join('; ')}.`,
    total > 0 && `Not modelled: ${sentence}`,
  ].filter((line) => typeof line === 'string');
}

/** Most venues lack many optional ones, which would fill the screen. */
function briefly(missing: readonly string[]): string {
  const optional = missing.filter((each) => each.endsWith(', optional)'));
  if (optional.length <= NAMED_OPTIONAL) return missing.join(', ');
  const needed = missing.filter((each) => !optional.includes(each));
  return [...needed, `${optional.length} optional ones, which --verbose lists`].join(', ');
}

/** What a finding stood in the way of is no news beside that finding. */
function untestedBesides({ untested, requirements, findings }: RunResult): readonly string[] {
  const obscured = requirements.filter(({ isObscured }) => isObscured && findings.length > 0);
  return untested.filter(
    (text) => !obscured.some(({ whyUntested }) => text.endsWith(`${whyUntested}.`)),
  );
}
