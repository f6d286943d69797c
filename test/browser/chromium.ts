import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { after, afterEach, before } from 'node:test';
import { pathToFileURL } from 'node:url';
import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const OFFLINE = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
];

export const PHONE = { viewport: { width: 320, height: 640 } };

function executablePath(): string {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((directory) => NAMES.map((name) => join(directory, name)));
  const path = process.env.CHROMIUM || onPath.find((candidate) => existsSync(candidate));
  if (!path) throw new Error('No Chromium on PATH. Install it, or set CHROMIUM to its file.');
  return path;
}

/** Starts Chromium for a test file, with a scratch directory that is removed afterwards. */
export function useChromium() {
  const directory = mkdtempSync(join(tmpdir(), 'prim-browser-'));
  let browser: Browser;
  before(async () => {
    browser = await chromium.launch({ executablePath: executablePath(), args: OFFLINE });
  });
  afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
  after(async () => {
    await browser?.close();
    rmSync(directory, { recursive: true });
  });

  async function openFile(file: string, options: BrowserContextOptions = {}) {
    const page = await (await browser.newContext({ offline: true, ...options })).newPage();
    const requests: string[] = [];
    const complaints: string[] = [];
    page.on('request', (request) => requests.push(request.url()));
    page.on('console', (message) => complaints.push(message.text()));
    page.on('pageerror', (error) => complaints.push(error.message));
    await page.goto(pathToFileURL(file).href);
    return { page, requests, complaints };
  }

  function open(source: string, options?: BrowserContextOptions) {
    const file = join(directory, 'page.html');
    writeFileSync(file, source);
    return openFile(file, options);
  }

  return { directory, open, openFile };
}

export async function unfold(page: Page) {
  await page.locator('details').evaluateAll((all) => {
    for (const details of all) details.setAttribute('open', '');
  });
}

export async function accessibilityFaults(page: Page): Promise<string[]> {
  await page.evaluate(createRequire(import.meta.url)('axe-core').source);
  return page.evaluate(`axe.run({ resultTypes: ['violations'] }).then(({ violations }) =>
    violations.map(({ id, nodes }) => id + ': ' + nodes[0].html))`);
}

export function sidewaysOverflow(page: Page): Promise<number> {
  return page.evaluate('document.documentElement.scrollWidth - innerWidth');
}

/** Pairs of labels in a chart that cover each other. */
export function collidingLabels(page: Page): Promise<string[]> {
  return page.locator('.chart').evaluateAll((charts) =>
    charts.flatMap((chart) => {
      const labels = [...chart.querySelectorAll('text')]
        .map((label) => ({ text: label.textContent, box: label.getBoundingClientRect() }))
        .filter(({ box }) => box.width > 0);
      return labels.flatMap(({ text, box }, index) =>
        labels
          .slice(0, index)
          .filter((other) => other.box.left < box.right && box.left < other.box.right)
          .filter((other) => other.box.top < box.bottom && box.top < other.box.bottom)
          .map((other) => `${other.text} | ${text}`),
      );
    }),
  );
}
