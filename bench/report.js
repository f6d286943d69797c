// The HTML report of a very large run, against that of the shipped suite, in Chromium.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { measure, ROOT } from './processes.js';

const ROUNDS = 5;
const SCENARIOS = 5000;

/** Runs so many copies of the suite, as a user's own features. */
function reportOf(copies, folder) {
  const [features, reports] = ['features', 'reports'].map((name) => join(folder, name + copies));
  for (let copy = 0; copy < copies; copy++) {
    cpSync(join(ROOT, 'features'), join(features, `${copy}`), { recursive: true });
  }
  measure(['dist/src/cli/main.js', 'run', features, '--reports', reports]);
  const { scenarios } = JSON.parse(readFileSync(join(reports, 'criteria.json'), 'utf8'));
  const file = join(reports, 'index.html');
  return { file, count: scenarios.length, megabytes: statSync(file).size / 1e6, times: [] };
}

async function secondsToShow(browser, file) {
  const page = await browser.newPage({ offline: true });
  const start = performance.now();
  await page.goto(pathToFileURL(file).href);
  await page.evaluate('new Promise((done) => requestAnimationFrame(() => setTimeout(done)))');
  const seconds = (performance.now() - start) / 1000;
  await page.close();
  return seconds;
}

export default async function benchmarkReport() {
  const executablePath =
    process.env.CHROMIUM || spawnSync('which', ['chromium']).stdout?.toString().trim();
  if (!executablePath || !existsSync(executablePath)) {
    console.log('Skipped `report`: it needs Chromium. Install it, or set CHROMIUM to its file.');
    return [];
  }
  const browser = await chromium.launch({ executablePath });
  const folder = mkdtempSync(join(tmpdir(), 'prim-bench-'));
  try {
    const small = reportOf(1, folder);
    const large = reportOf(Math.ceil(SCENARIOS / small.count), folder);
    for (let round = 0; round < ROUNDS; round++) {
      for (const { file, times } of [small, large]) times.push(await secondsToShow(browser, file));
    }
    const median = ({ times }) => times.toSorted((a, b) => a - b)[Math.floor(ROUNDS / 2)];
    const figures = (report) =>
      `${median(report).toFixed(2)} s and ${report.megabytes.toFixed(1)} MB`;
    return [
      {
        what: `Opening the report of ${large.count} scenarios, against that of ${small.count}`,
        ratio: median(large) / median(small),
        target: 2,
        atMost: true,
        detail: `${figures(large)} against ${figures(small)}`,
      },
    ];
  } finally {
    await browser.close();
    rmSync(folder, { recursive: true, force: true });
  }
}
