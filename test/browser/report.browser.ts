import { expect } from 'chai';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { htmlPages } from '../../src/report/html/index.js';
import {
  bound,
  frame,
  htmlReport,
  mixedRun,
  record,
  run,
  runNamed,
  scenario,
} from '../html/fixtures.js';
import {
  accessibilityFaults,
  collidingLabels,
  PHONE,
  sidewaysOverflow,
  unfold,
  useChromium,
} from './chromium.js';

const { directory, open, openFile } = useChromium();
const report = htmlReport(mixedRun());

const visibleCodes = (page) => page.locator('#criteria .tile:visible b').allTextContents();
const visibleCards = (page) =>
  page
    .locator('article[id^="0032"]:visible')
    .evaluateAll((cards) => cards.map(({ id }) => id.slice(-3)));

async function isInView(locator) {
  const box = await locator.boundingBox();
  return box !== null && box.y >= 0 && box.y + box.height <= locator.page().viewportSize().height;
}

describe('the report in Chromium', () => {
  it('opens on the verdict and the map, futures beside spot', async () => {
    const { page } = await open(report);
    const future = page.getByRole('link', { name: '001 passed' });
    const spot = page.getByRole('link', { name: '022 failed' });
    expect(await isInView(page.getByRole('heading', { name: 'Does not conform' }))).to.equal(true);
    expect(await isInView(future)).to.equal(true);
    const [left, right] = [(await future.boundingBox())!, (await spot.boundingBox())!];
    expect(right.y).to.equal(left.y);
    expect(right.x).to.be.above(left.x + left.width);
  });

  it('asks for nothing but itself, and breaks none of its own policy', async () => {
    const { page, requests, complaints } = await open(report);
    await unfold(page);
    await page.waitForLoadState('networkidle');
    expect(requests).to.deep.equal([page.url()]);
    expect(complaints).to.deep.equal([]);
  });

  it('filters the map and the scenarios by verdict, with scripts off', async () => {
    const { page } = await open(report, { javaScriptEnabled: false });
    await page.getByText('The evidence for each criterion').click();
    await page.getByRole('radio', { name: 'failed 1' }).check();
    expect(await visibleCodes(page)).to.deep.equal(['022']);
    expect(await visibleCards(page)).to.deep.equal(['022']);
    await page.getByRole('radio', { name: 'not applicable 1' }).check();
    expect(await visibleCodes(page)).to.deep.equal(['039']);
    await page.getByRole('radio', { name: 'all 7' }).check();
    expect(await visibleCodes(page)).to.have.length(7);
  });

  it('leads from a criterion to its failing step and its chart', async () => {
    const { page } = await open(report);
    await page.getByRole('link', { name: '022 failed' }).click();
    const card = page.locator(':target');
    expect(await isInView(card.getByText('Step 6 failed:'))).to.equal(true);
    expect(await isInView(card.locator('.marker'))).to.equal(true);
  });

  it("leads from a criterion to the referee's objection, and to its feature file", async () => {
    const { page } = await open(report);
    await page.getByRole('link', { name: '022 failed' }).click();
    await page.getByRole('link', { name: 'How to see it' }).click();
    const card = page.locator(':target');
    expect(await card.locator('.facts').innerText()).to.match(/95 to 105\s+Price\s+106/);
    await card.getByText('A feature file that shows it').click();
    expect(await isInView(card.getByText('Feature: Found by the referee'))).to.equal(true);
  });

  it('draws an attached image, and offers any other file', async () => {
    const { page } = await open(report);
    await unfold(page);
    const image = page.getByRole('img', { name: 'book.gif' });
    expect(await image.evaluate((img: HTMLImageElement) => img.naturalWidth)).to.equal(1);
    const download = page.waitForEvent('download');
    await page.getByRole('link', { name: 'Download' }).click();
    expect((await download).suggestedFilename()).to.equal('logs.zip');
  });

  it('opens a scenario of a large run on its further page', async () => {
    const description = 'Words. '.repeat(20_000);
    const scenarios = Array.from({ length: 40 }, (_, n) =>
      scenario(`Number ${n}`, { description }),
    );
    for (const [name, source] of Object.entries(htmlPages(run({ scenarios })))) {
      writeFileSync(join(directory, name), source);
    }
    const { page } = await openFile(join(directory, 'index.html'));
    await page.getByRole('link', { name: 'Number 39' }).click();
    await page.locator(':target .chart').waitFor();
    expect(page.url()).to.match(/scenarios-\d.html#scenario-40$/);
  });

  it('opens a shared scenario from its link, though the filter hides its criterion', async () => {
    const { page } = await open(report);
    await page.getByRole('radio', { name: 'passed 2' }).check();
    await page.getByText('The evidence for each criterion').click();
    await page.getByRole('link', { name: 'Counts for two criteria' }).click();
    expect(await isInView(page.locator(':target .chart'))).to.equal(true);
  });

  it('can be filtered, followed and unfolded by keyboard', async () => {
    const { page } = await open(report);
    const focused = page.locator(':focus');
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    // Four links, the folded problems and two findings come before the filter.
    await press(...Array(8).fill('Tab'), 'ArrowRight');
    expect(await visibleCodes(page)).to.deep.equal(['001', '003']);
    await press('Tab');
    expect(await focused.evaluate((tile) => getComputedStyle(tile).outlineStyle)).to.equal('solid');
    await press('Enter', 'Tab', 'Tab', 'Tab');
    expect(await focused.innerText()).to.include('An order halts the market');
    expect(await page.locator(':target .chart').isVisible()).to.equal(false);
    await press('Enter');
    expect(await page.locator(':target .chart').isVisible()).to.equal(true);
  });

  for (const [name, options] of Object.entries({
    'by day': { colorScheme: 'light' },
    'in dark mode': { colorScheme: 'dark' },
    'on a phone': PHONE,
  } as const)) {
    it(`fits the width and has no accessibility fault ${name}`, async () => {
      const { page } = await open(report, options);
      await unfold(page);
      expect(await sidewaysOverflow(page)).to.equal(0);
      expect(await accessibilityFaults(page)).to.deep.equal([]);
    });
  }

  it('is dark in dark mode', async () => {
    const brightness = async (colorScheme) => {
      const { page } = await open(report, { colorScheme });
      const colour: string = await page.evaluate('getComputedStyle(document.body).backgroundColor');
      return Math.max(...colour.match(/\d+/g)!.map(Number));
    };
    expect(await brightness('light')).to.be.above(220);
    expect(await brightness('dark')).to.be.below(40);
  });

  it('tells verdicts and series apart without colour', async () => {
    const { page } = await open(report);
    const tiles = await page.locator('#criteria .tile').allInnerTexts();
    expect(new Set(tiles.map((tile) => tile.replace(/\d+/, ''))).size).to.equal(6);
    const looks = await page
      .locator('.chart:has(.marker) .legend path')
      .evaluateAll((paths) =>
        paths.map((path) => getComputedStyle(path)).map((s) => s.strokeWidth + s.strokeDasharray),
      );
    expect(new Set(looks).size).to.equal(5);
  });

  for (const [name, options] of Object.entries({ desk: {}, phone: PHONE })) {
    it(`keeps a chart of 200 steps and 100 triggers legible on a ${name}`, async () => {
      const frames = Array.from({ length: 200 }, (_, step) =>
        frame(step, step ** 3, {
          markPrice: `${1e9 + step}`,
          bounds: Array.from({ length: 100 }, (_, n) => bound(n + 1, 1e9 - n, 1e9 + 200 + n)),
        }),
      );
      const long = scenario('Long', { record: record({ frames }) });
      const { page } = await open(htmlReport(run({ scenarios: [long] })), options);
      await unfold(page);
      const labels = page.locator('.times text:visible');
      expect(await labels.count()).to.be.above(5);
      expect((await labels.first().boundingBox())!.height).to.be.at.least(11);
      expect(await collidingLabels(page)).to.deep.equal([]);
      expect(await sidewaysOverflow(page)).to.equal(0);
    });
  }

  it('shows hostile names as text, even with the policy off', async () => {
    const name = `"'></title></pre></svg><script>alert(1)</script><img src=x>&amp;${'W'.repeat(200)}`;
    const { page, requests } = await open(htmlReport(runNamed(name)), {
      ...PHONE,
      bypassCSP: true,
    });
    await unfold(page);
    expect(await page.locator('script, img').count()).to.equal(0);
    expect(requests).to.have.length(1);
    expect(await page.title()).to.include(name);
    expect(await page.locator('.why dd').first().innerText()).to.equal(name);
    expect(await page.getByText(`Market ${name}`).first().isVisible()).to.equal(true);
    expect(await sidewaysOverflow(page)).to.equal(0);
  });
});
