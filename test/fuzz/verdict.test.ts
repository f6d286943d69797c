import { expect } from 'chai';
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { scratchDirectory, scripted } from '../driver/helpers.js';
import { bentReference, prim } from './fixtures.js';

for (const against of ['spec', 'reference']) {
  describe(`the verdict of prim fuzz --against ${against}`, () => {
    const fuzz = (directory, driver, ...flags) =>
      prim(directory, 'fuzz', '--against', against, '--seed', '1', '--driver', driver, ...flags);

    it('names the requirements that were not tested, and why', (t) => {
      const directory = scratchDirectory(t);
      const after =
        "reply.capabilities &&= reply.capabilities.filter((each) => each !== 'settlement')";
      const { status, stdout } = fuzz(
        directory,
        bentReference(directory, { after }),
        '--runs',
        '3',
      );
      expect(stdout)
        .to.contain(
          'settlement-unchecked was not tested, since the driver does not claim settlement.',
        )
        .and.match(/ not tested, since no flow led there\./)
        .and.not.match(/persistent-order.* not tested/);
      expect(status).to.equal(0);
    });

    it('is none if the driver can make no market', (t) => {
      const { status, stdout } = fuzz(scratchDirectory(t), scripted('incapable'));
      expect(stdout)
        .to.match(/^No verdict: .*claims too little/m)
        .and.not.match(/No (objection|difference)/);
      expect(status).to.equal(2);
    });

    it('replaces no input', (t) => {
      const directory = scratchDirectory(t);
      const files = { 'prim.config.json': '{}', 'my driver': 'exit 0' };
      for (const [name, text] of Object.entries(files)) writeFileSync(join(directory, name), text);
      symlinkSync('my driver', join(directory, 'fault-1.feature'));
      const outputs = Object.keys(files).map((name) => ['--trace', name]);
      for (const flags of against === 'spec' ? outputs : [...outputs, ['--out', '.']]) {
        const { status, stderr } = fuzz(directory, 'sh "my driver"', ...flags);
        expect(stderr).to.contain(`${flags[0]} would overwrite`);
        expect(status).to.equal(2);
      }
      for (const [name, text] of Object.entries(files))
        expect(readFileSync(join(directory, name), 'utf8')).to.equal(text);
    });
  });
}

it('prim fuzz gives no verdict if most flows were refused, though the others drew no objection', (t) => {
  const directory = scratchDirectory(t);
  const before = `count += request.op === 'reset';
    if (count > 4 && request.op === 'createMarket') return { events: [], refusal: { reason: 'other' } }`;
  const flags = ['--against', 'spec', '--seed', '1', '--runs', '20', '--verbose'];
  const { status, stdout } = prim(
    directory,
    'fuzz',
    ...flags,
    '--driver',
    bentReference(directory, { before }),
  );
  expect(stdout)
    .to.match(/atomic-check +held +[1-9]/)
    .and.contain(
      'The venue refused to set up 80 flows. The first: createMarket was refused as other.',
    )
    .and.match(/^No verdict: .*Only \d+ of 20 flows/m);
  expect(status).to.equal(2);
});
