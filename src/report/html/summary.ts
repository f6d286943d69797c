// What someone who signs the verdict must know besides it.
import { shortCode } from '../../spec/criteria.js';
import { firstFew, groupBy, namingFew } from '../../text/lists.js';
import { excerpt } from '../../text/printable.js';
import { isShipped } from '../../verdict/known-failures/released.js';
import type { RunResult } from '../../verdict/run-result.js';
import { titleOf } from '../../verdict/scenarios.js';
import * as summary from '../summary.js';
import { standings } from '../totals.js';
import { bullets, facts, fold } from './blocks.js';
import { html, type Content, type Markup } from './markup.js';

const MOST_ITEMS = 200;
const MOST_NAMED = 3;
const LONGEST_NAME = 100;

/** A closed fold is not printed, so the paper has a copy of its own. */
export function runSummary(result: RunResult): Markup {
  const parts: Record<string, readonly string[]> = {
    'Known failures': knownFailures(result),
    'Not tested': notTested(result),
    'Your own features': ownFeatures(result),
    Warnings: result.warnings,
  };
  const lists = Object.entries(parts).map(
    ([title, items]) =>
      items.length > 0 &&
      html`<h3>${title}</h3>
        ${bullets(firstFew(items, MOST_ITEMS))}`,
  );
  const body = html`<div class="card summary">
    ${lists}
    <h3>This run</h3>
    ${origin(result)}
  </div>`;
  const titles = Object.keys(parts).filter((title) => parts[title]!.length > 0);
  return html`${fold('summary', 'Summary', [...titles, 'How it was run'].join(' · '), body)}
    <div class="paper">
      ${body}
      <p class="signature"><span>Name</span><span>Date</span><span>Signature</span></p>
    </div>`;
}

function knownFailures({ scenarios, objections }: RunResult): string[] {
  const known = [...scenarios, ...objections].filter(
    ({ knownFailure }) => knownFailure !== undefined,
  );
  return [...groupBy(known, ({ knownFailure }) => knownFailure)].map(([reason, failures]) => {
    const names = failures.map((each) =>
      'uri' in each
        ? `"${excerpt(titleOf(each), LONGEST_NAME)}"`
        : `flows under ${each.requirement}`,
    );
    const codes = [...new Set(failures.flatMap(({ criteria }) => criteria))].sort().map(shortCode);
    return `${reason}: ${namingFew(names, MOST_NAMED)}${codes.length > 0 ? ` (${codes.join(', ')})` : ''}.`;
  });
}

function notTested(result: RunResult): string[] {
  const { total, sentence } = summary.notModelled(result);
  const [missing, limits] = [summary.missingCapabilities(result), summary.limits(result)];
  return [
    ...result.untested,
    ...(missing.length > 0 ? [`The driver does not claim ${missing.join(', ')}.`] : []),
    ...(limits.length > 0 ? [`${summary.LIMITS.slice(0, -1)}: ${limits.join('; ')}.`] : []),
    ...(total > 0 ? [sentence] : []),
    ...(result.exploration?.flows ? [] : [summary.explorationSentence(result)]),
  ];
}

function ownFeatures({ scenarios }: RunResult): string[] {
  const own = groupBy(
    scenarios.filter(({ uri }) => !isShipped(uri)),
    ({ uri }) => uri,
  );
  return [...own].map(([uri, file]) => `${file[0]!.feature} (${uri}): ${standings(file)}.`);
}

function origin(result: RunResult): Content {
  const { Command, Config, ...made } = summary.origin(result);
  return facts(
    {
      Implementation: summary.implementationOf(result),
      Rules: result.rules,
      ...made,
      Flows: result.exploration?.flows ? summary.explorationSentence(result) : undefined,
      Command: Command && html`<code>${Command}</code>`,
      Config: Config && html`<code>${Config}</code>`,
    },
    'facts origin',
  );
}
