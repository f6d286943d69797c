// What a run holds besides the criteria.
import type { ProtectionResult, RunResult, ScenarioResult } from '../../verdict/run-result.js';
import { LIMITS, limits, missingCapabilities, notModelled } from '../summary.js';
import { inWords, standings } from '../totals.js';
import type { ScenarioList } from './layout.js';
import { html, type Content, type Markup } from './markup.js';
import { about, featureDescriptions, urgency } from './scenario.js';
import { badge, knownFailureNote, LOOKS, sign } from './verdicts.js';
import { bullets, mapTable, section } from './blocks.js';
import { groupBy } from '../../text/lists.js';

export function shortfalls(result: RunResult): Content {
  const unclaimed = 'It does not claim these. An optional one does not fail the run.';
  const missing = bullets(missingCapabilities(result));
  return [
    section('capabilities', 'Missing capabilities', unclaimed, missing),
    section('limits', 'Limits of the implementation', LIMITS, bullets(limits(result))),
  ];
}

export function protectionsTable({ protections }: RunResult): Markup | false {
  const rows = protections.map(
    ({ name, summary, verdict, knownFailure }) =>
      html`<tr>
        <th scope="row"><b>${name}</b> ${summary}</th>
        <td>
          <a class="tile ${LOOKS[verdict].tone}" href="#protection-${name}"
            >${sign(verdict)} ${inWords(verdict, knownFailure)}<span class="unseen"
              >: ${name}</span
            ></a
          >
        </td>
      </tr>`,
  );
  const table = mapTable(['What works beside price monitoring', 'Verdict'], rows);
  return section('protections', 'Protections', false, table);
}

export function protectionScenarios({ protections }: RunResult, list: ScenarioList): Content {
  const card = (protection: ProtectionResult): Markup =>
    html`<article class="card group" id="protection-${protection.name}">
      <header>
        <h3>${protection.name}</h3>
        ${badge(protection.verdict, protection.knownFailure)}
        <a href="#protections">↑ Table</a>
      </header>
      <p>${protection.summary}</p>
      ${[knownFailureNote(protection), featureDescriptions(protection.scenarios), list(protection.scenarios)]}
    </article>`;
  const cards = protections.map(card);
  return section('protection-scenarios', 'Scenarios of each protection', false, cards);
}

export function decisions(result: RunResult, list: ScenarioList): Content {
  const force = result.decisionsGate
    ? 'In this run they must pass.'
    : 'Another venue may choose otherwise: they fail a run only under --strict.';
  const note = html`These pin the suite's choices where the spec is open, and count for no
  criterion. ${force}`;
  return section('decisions', 'Decisions', note, byFeature(result.decisions, list));
}

/** Those that belong to no criterion, protection or decision. */
export function otherScenarios(result: RunResult, list: ScenarioList): Content {
  const groups = [...result.criteria, ...result.protections];
  const placed = new Set([...groups.flatMap(({ scenarios }) => scenarios), ...result.decisions]);
  const others = result.scenarios.filter((scenario) => !placed.has(scenario));
  return section('others', 'Other scenarios', false, byFeature(others, list));
}

/** It comes last, so that it holds only links to scenarios shown before. */
export function notModelledScenarios(result: RunResult, list: ScenarioList): Content {
  const { sentence, places } = notModelled(result);
  const scenarios = places.map(({ scenario }) => scenario);
  return section('not-modelled', 'Not modelled', sentence, byFeature(scenarios, list));
}

/** Features in which something went wrong come first, as no map leads to them. */
function byFeature(scenarios: readonly ScenarioResult[], list: ScenarioList): Markup[] {
  const worst = (file: readonly ScenarioResult[]): number =>
    file.reduce((most, each) => Math.max(most, urgency(each)), 0);
  return [...groupBy(scenarios, ({ uri }) => uri)]
    .sort(([, one], [, other]) => worst(other) - worst(one))
    .map(
      ([uri, file]) =>
        html`<article class="card group">
          <header>
            <h3>${file[0]?.feature || uri}</h3>
            <span class="muted">${standings(file)}</span>
          </header>
          ${[about(file[0]?.featureDescription), list(file)]}
        </article>`,
    );
}
