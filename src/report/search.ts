// What `prim fuzz` prints before its verdict.
import type { RuleSet } from '../protocol/terms.js';
import { REQUIREMENT_NAMES } from '../spec/requirements.js';
import { alignedTable, paragraphs, titled } from '../text/layout.js';
import { oneLine, printable } from '../text/printable.js';
import { counted } from '../text/wording.js';
import type { Charge } from '../verdict/blame.js';
import type { Exploration } from '../verdict/exploration.js';
import { gather } from '../verdict/findings/finding.js';
import { leadsIn } from '../verdict/findings/fold.js';
import type { RunFinding } from '../verdict/run-result.js';
import { findingLines, linkOf, told } from './findings.js';
import { marketLines, marketTable } from './own-markets.js';
import { idleTriggers } from '../verdict/own-markets.js';

export function searchSummary(
  exploration: Exploration,
  findings: readonly RunFinding[],
  isVerbose = false,
): string {
  const { limits, refusedFlows, firstRefusal, driverFault } = exploration;
  const markets = exploration.markets ?? [];
  const notes = [
    ...(isVerbose ? markets.flatMap(marketTable) : marketLines(markets)),
    ...markets.flatMap(idleTriggers).map((text) => `Warning: ${text}`),
    limits.length > 0 && `Refused, and so left out: ${limits.join('; ')}.`,
    !!refusedFlows &&
      `The venue refused to set up ${counted(refusedFlows, 'flow')}. The first: ${firstRefusal}`,
    !!driverFault && `The driver broke, which is no verdict on it.\n${printable(driverFault)}`,
  ];
  return `${paragraphs([
    ...findings.map((finding) => findingLines(told(finding))),
    isVerbose ? requirementsTable(exploration, findings) : [],
    notes.filter((note) => note !== false),
  ])}\n`;
}

function requirementsTable(
  { tested, objections }: Exploration,
  findings: readonly RunFinding[],
): string[] {
  const rows = REQUIREMENT_NAMES.map((name) => {
    const isBroken = findings.some(({ breaks }) => breaks.includes(name));
    const isObscured = objections.some(({ requirement }) => requirement === name);
    const verdict = isBroken ? 'broken' : tested[name] && !isObscured ? 'held' : 'untested';
    return [name, verdict, String(tested[name] ?? 0)];
  });
  return titled('Requirements', alignedTable([['Requirement', 'Verdict', 'Tests'], ...rows]));
}

/** A difference from the reference, by what the referee makes of its flow. */
export function differenceHeading(charge: Charge | undefined, rules: RuleSet): string {
  if (!charge) {
    const aside = rules === 'spec' ? ', in a way that the spec may allow' : '';
    return `Finding 1: The driver differs from the reference${aside}.`;
  }
  const [finding] = gather(leadsIn([charge]));
  const { summary, requirement } = finding!;
  return `Finding 1: ${summary}\n  Breaks:   ${requirement}  ${linkOf(finding!)}\n  Seen:     ${oneLine(charge.message, 600)}`;
}
