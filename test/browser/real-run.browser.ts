import { expect } from 'chai';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { collidingLabels, PHONE, sidewaysOverflow, unfold, useChromium } from './chromium.js';

const { directory, openFile } = useChromium();
const reports = join(directory, 'reports');
const file = join(reports, 'index.html');

describe('the report of a real run with failures', () => {
  before(() => {
    const args = ['run', 'features/criteria', '--rules', 'vega-0.79', '--reports', reports];
    const { status, stderr } = spawnSync(process.execPath, ['dist/src/cli/main.js', ...args]);
    expect(status, String(stderr)).to.equal(1);
  });

  it('has the verdicts of criteria.json on its map', async () => {
    const { criteria } = JSON.parse(readFileSync(join(reports, 'criteria.json'), 'utf8'));
    const { page, requests, complaints } = await openFile(file);
    const tiles = await page.locator('#criteria .tile').allInnerTexts();
    expect(tiles).to.have.length(41);
    expect(tiles.map((tile) => tile.slice(2).replace(/: finding.*/, ''))).to.have.members(
      criteria.map(({ code, verdict }) => `${code.slice(-3)} ${verdict}`),
    );
    expect(requests).to.have.length(1);
    expect(complaints).to.deep.equal([]);
  });

  for (const [name, viewport] of Object.entries({
    desk: { width: 1280, height: 800 },
    phone: { width: 390, height: 844 },
  })) {
    it(`has the verdict, the findings and the map within two screens of a ${name}`, async () => {
      const { page } = await openFile(file, { viewport });
      expect(await page.locator('.finding').count()).to.be.at.least(3);
      const { y, height } = (await page.locator('#criteria').boundingBox())!;
      expect(y + height).to.be.below(2 * viewport.height);
      expect(await page.evaluate('document.body.scrollHeight')).to.be.below(3 * viewport.height);
    });
  }

  it('prints as a few pages, with lines to sign', async () => {
    const { page } = await openFile(file);
    await page.emulateMedia({ media: 'print' });
    expect(await page.getByText('Signature').isVisible()).to.equal(true);
    const pages = (await page.pdf({ format: 'A4' })).toString('latin1').match(/\/Type \/Page\b/g)!;
    expect(pages.length).to.be.within(1, 5);
  });

  it('charts the order, the bounds and the auction of 006', async () => {
    const { page } = await openFile(file);
    await page.getByRole('link', { name: '006 passed' }).click();
    await page.locator(':target summary').first().click();
    const plot = page.locator(':target .plot').first();
    for (const part of ['.band', '.mark', '.indicative', '.trade', '.halt']) {
      expect((await plot.locator(part).first().boundingBox())!.width, part).to.be.above(20);
    }
    expect(await page.locator(':target .told').first().innerText()).to.match(
      /breaks the .* trigger/,
    );
  });

  it('marks the failing step of 009, with expected and actual', async () => {
    const { page } = await openFile(file);
    await page.getByRole('link', { name: '009 failed' }).click();
    const failure = page.locator(':target details[open]').first();
    const [expected, actual] = await failure.locator('dd').allInnerTexts();
    expect(actual).to.be.a('string').and.not.equal(expected);
    const step = await failure
      .locator('.stopped')
      .evaluate((item) => [...item.parentElement!.children].indexOf(item) + 1);
    expect(await failure.locator('.marker text').textContent()).to.include(`step ${step} failed`);
  });

  it('keeps every chart legible on a phone', async () => {
    const { page } = await openFile(file, PHONE);
    await unfold(page);
    expect(await page.locator('.chart').count()).to.be.above(41);
    expect(await collidingLabels(page)).to.deep.equal([]);
    expect(await sidewaysOverflow(page)).to.equal(0);
  });
});
