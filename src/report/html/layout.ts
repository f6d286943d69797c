// Where each scenario is written out. A chart takes some kilobytes, so a large run cannot hold all.
import type { RunResult, ScenarioResult } from '../../verdict/run-result.js';
import { html, type Content, type Markup } from './markup.js';
import { details, heading, urgency } from './scenario.js';

// In characters of HTML.
const MOST_FOR_ONE_FILE = 5_000_000;
const MOST_FOR_EACH_OF_MANY = 1_500_000;
const OPEN_FOR_A_FINDING = 3;

export type ScenarioList = (scenarios: readonly ScenarioResult[]) => Content;

export interface Layout {
  /** Writes a scenario out the first time that a list holds it, and otherwise links to it. */
  readonly list: ScenarioList;
  readonly link: ScenarioList;
  readonly addresses: ReadonlyMap<ScenarioResult, string>;
  readonly furtherPages: ReadonlyMap<string, readonly Markup[]>;
}

export function layOut({ scenarios, findings }: RunResult): Layout {
  // Of a finding's many scenarios, a few tell all.
  const folded = new Set(
    findings.flatMap((finding) => finding.scenarios.slice(OPEN_FOR_A_FINDING)),
  );
  const written = scenarios.map((scenario, index) => {
    const id = `scenario-${index + 1}`;
    return { scenario, id, markup: details(scenario, id, folded.has(scenario)) };
  });
  const total = written.reduce((sum, { markup }) => sum + markup.source.length, 0);
  const room = total <= MOST_FOR_ONE_FILE ? total : MOST_FOR_EACH_OF_MANY;

  const addresses = new Map<ScenarioResult, string>();
  const toWrite = new Map<ScenarioResult, Markup>();
  const furtherPages = new Map<string, Markup[]>();
  let [file, used] = ['', 0];
  for (const { scenario, id, markup } of written.sort(
    (a, b) => rank(b.scenario) - rank(a.scenario),
  )) {
    used += markup.source.length;
    if (used > room) {
      [file, used] = [`scenarios-${furtherPages.size + 1}.html`, markup.source.length];
      furtherPages.set(file, []);
    }
    addresses.set(scenario, `${file}#${id}`);
    if (file === '') toWrite.set(scenario, markup);
    else furtherPages.get(file)!.push(markup);
  }

  const linkTo = (scenario: ScenarioResult): Markup =>
    html`<a class="again" href="${addresses.get(scenario)}">${heading(scenario)}</a>`;
  const writeOrLink = (scenario: ScenarioResult): Markup => {
    const markup = toWrite.get(scenario);
    toWrite.delete(scenario);
    return markup ?? linkTo(scenario);
  };
  return {
    list: (some) => some.toSorted((a, b) => urgency(b) - urgency(a)).map(writeOrLink),
    link: (some) => some.map(linkTo),
    addresses,
    furtherPages,
  };
}

/** The first page has what went wrong, and then the evidence for the criteria. */
function rank(scenario: ScenarioResult): number {
  return urgency(scenario) * 2 + (scenario.criteria.length > 0 ? 1 : 0);
}
