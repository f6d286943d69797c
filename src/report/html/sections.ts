// What a run holds besides the criteria.
import type {
  ProtectionResult,
  RunFinding,
  RunResult,
  ScenarioResult,
} from '../../verdict/run-result.js';
import { counted } from '../../text/wording.js';
import { notModelled } from '../summary.js';
import { inWords, standings } from '../totals.js';
import type { ScenarioList } from './layout.js';
import { html, type Content, type Markup } from './markup.js';
import { about, featureDescriptions, urgency } from './scenario.js';
import { badge, knownFailureNote, LOOKS, sign, tally } from './verdicts.js';
import { fold, mapTable } from './blocks.js';
import { groupBy } from '../../text/lists.js';

export function failedScenarios({ scenarios }: RunFinding, link: ScenarioList): Content {
  return (
    scenarios.length > 0 &&
    html`<details class="on-screen">
      <summary>${counted(scenarios.length, 'scenario')}</summary>
      ${link(scenarios)}
    </details>`
  );
}

export function protections(result: RunResult, list: ScenarioList): Content {
  const note = tally(result.protections.map(({ verdict }) => verdict));
  return fold(
    'protections',
    'Protections',
    note,
    result.protections.length > 0 && [protectionsTable(result), protectionScenarios(result, list)],
  );
}

function protectionsTable({ protections }: RunResult): Markup | false {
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
  return mapTable(['What works beside price monitoring', 'Verdict'], rows);
}

function protectionScenarios({ protections }: RunResult, list: ScenarioList): Content {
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
  return protections.map(card);
}

export function decisions(result: RunResult, list: ScenarioList): Content {
  const force = result.decisionsGate
    ? 'In this run they must pass.'
    : 'Another venue may choose otherwise: they fail a run only under --strict.';
  const note = html`These pin the suite's choices where the spec is open, and count for no
  criterion. ${force}`;
  return fold('decisions', 'Decisions', note, byFeature(result.decisions, list));
}

/** Those that belong to no criterion, protection or decision. */
export function otherScenarios(result: RunResult, list: ScenarioList, isOpen: boolean): Content {
  const groups = [...result.criteria, ...result.protections];
  const placed = new Set([...groups.flatMap(({ scenarios }) => scenarios), ...result.decisions]);
  const others = result.scenarios.filter((scenario) => !placed.has(scenario));
  return fold(
    'others',
    isOpen ? 'Scenarios' : 'Other scenarios',
    standings(others),
    byFeature(others, list),
    isOpen,
  );
}

/** It comes last, so that it holds only links to scenarios shown before. */
export function notModelledScenarios(result: RunResult, list: ScenarioList): Content {
  const { sentence, places } = notModelled(result);
  const scenarios = places.map(({ scenario }) => scenario);
  return fold('not-modelled', 'Not modelled', sentence, byFeature(scenarios, list));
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
