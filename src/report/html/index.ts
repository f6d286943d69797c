import type { RunResult } from '../../verdict/run-result.js';
import { headline, implementationOf } from '../summary.js';
import { criteriaMap, criteriaScenarios } from './criteria.js';
import { layOut } from './layout.js';
import { html } from './markup.js';
import { overview, signature } from './overview.js';
import { page } from './page.js';
import { objections, requirementsTable } from './requirements.js';
import {
  decisions,
  notModelledScenarios,
  otherScenarios,
  protectionScenarios,
  protectionsTable,
  shortfalls,
} from './sections.js';
import { REPORT_STYLES } from './styles/report.js';

/** The run as `index.html`, by file name. Only a very large run has further pages. */
export function htmlPages(result: RunResult): Record<string, string> {
  const { list, link, furtherPages } = layOut(result.scenarios);
  // A run of users' own scenarios opens on those, and not on a map with nothing in it.
  const coversCriteria = result.criteria.some(({ scenarios }) => scenarios.length > 0);
  const sections = [
    coversCriteria && criteriaMap(result),
    objections(result),
    requirementsTable(result, link),
    protectionsTable(result),
    shortfalls(result),
    signature(),
    criteriaScenarios(result, list),
    protectionScenarios(result, list),
    otherScenarios(result, list),
    decisions(result, list),
    notModelledScenarios(result, list),
    !coversCriteria && criteriaMap(result),
  ];
  const title = `${headline(result)} · ${implementationOf(result)} · 0032-PRIM`;
  const further = Array.from(furtherPages, ([name, scenarios]): [string, string] => {
    const body = html`<main>
      <h1>More scenarios</h1>
      <p><a href="index.html">← ${title}</a></p>
      <div class="card group">${scenarios}</div>
    </main>`;
    return [name, page({ title: `More scenarios · ${title}`, styles: REPORT_STYLES, body })];
  });
  const body = html`<main>${overview(result)}${sections}</main>`;
  return {
    ...Object.fromEntries(further),
    'index.html': page({ title, styles: REPORT_STYLES, body }),
  };
}
