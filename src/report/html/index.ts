import type { RunResult } from '../../criteria/results.js';
import { headline } from '../summary.js';
import { criteriaMap, criteriaScenarios } from './criteria.js';
import { html } from './markup.js';
import { implementationOf, overview } from './overview.js';
import { page } from './page.js';
import { scenarioLister } from './scenario.js';
import {
  decisions,
  notModelledScenarios,
  otherScenarios,
  protectionScenarios,
  protectionsTable,
} from './sections.js';
import { REPORT_STYLES } from './styles/report.js';

/** The whole run as one page: the verdict, the map of criteria, and a chart for each scenario. */
export function htmlReport(result: RunResult): string {
  const list = scenarioLister();
  // A run of users' own scenarios opens on those, and not on a map with nothing in it.
  const coversCriteria = result.criteria.some(({ scenarios }) => scenarios.length > 0);
  const sections = [
    coversCriteria && criteriaMap(result),
    protectionsTable(result),
    criteriaScenarios(result, list),
    protectionScenarios(result, list),
    decisions(result, list),
    otherScenarios(result, list),
    notModelledScenarios(result, list),
    !coversCriteria && criteriaMap(result),
  ];
  return page({
    title: `${headline(result)} · ${implementationOf(result)} · 0032-PRIM`,
    styles: REPORT_STYLES,
    body: html`<main>${overview(result)}${sections}</main>`,
  });
}
