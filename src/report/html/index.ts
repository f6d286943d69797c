import type { RunResult } from '../../verdict/run-result.js';
import { coversCriteria, headline, implementationOf } from '../summary.js';
import { criteriaMap, criteriaScenarios } from './criteria.js';
import { told } from '../findings.js';
import { findingsSection } from './findings.js';
import { runSummary } from './summary.js';
import { layOut } from './layout.js';
import { html } from './markup.js';
import { OWN_MARKET_STYLES, ownMarkets } from './own-markets.js';
import { overview } from './overview.js';
import { page } from './page.js';
import { objections, requirementsTable } from './requirements.js';
import {
  decisions,
  failedScenarios,
  notModelledScenarios,
  otherScenarios,
  protections,
} from './sections.js';
import { REPORT_STYLES } from './styles/report.js';

/** The run as `index.html`, by file name. Only a very large run has further pages. */
export function htmlPages(result: RunResult): Record<string, string> {
  const { list, link, addresses, furtherPages } = layOut(result);
  // A run of users' own scenarios opens on those, and not on a map with nothing in it.
  const hasMap = coversCriteria(result);
  const sections = [
    findingsSection(result.findings.map(told), ({ number }) => {
      const finding = result.findings[number - 1]!;
      const address = 'uri' in finding.example && addresses.get(finding.example);
      return [
        address && html`<p><a href="${address}">The case step by step, with its chart</a></p>`,
        failedScenarios(finding, link),
      ];
    }),
    hasMap && criteriaMap(result),
    ownMarkets(result.exploration?.markets),
    runSummary(result),
    criteriaScenarios(result, list),
    requirementsTable(result, link),
    objections(result),
    protections(result, list),
    otherScenarios(result, list, !hasMap),
    decisions(result, list),
    notModelledScenarios(result, list),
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
    'index.html': page({ title, styles: REPORT_STYLES + OWN_MARKET_STYLES, body }),
  };
}
