import { expect } from 'chai';
import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { DriverFault, Session } from '../../dist/src/driver/links/session.js';
import { driverSource } from '../../src/driver/links/source.js';
import { UsageError } from '../../src/text/usage-error.js';
import { errorOf, scratchDirectory } from './helpers.js';

const HELLO = "{ protocol: '1', name: NAME, version: '1', capabilities: [] }";
const moduleThat = (atEndBlock) => `
  const NAME = 'mine';
  export default { async send({ op }) {
    console.log('got', op);
    if (op === 'endBlock') { ${atEndBlock} }
    return op === 'hello' ? ${HELLO} : { events: [] };
  } };`;

/** Writes the files, and returns the path of the first. */
function written(t, files, mode = 0o644) {
  const directory = scratchDirectory(t);
  for (const [name, text] of Object.entries(files)) {
    writeFileSync(join(directory, name), text, { mode });
  }
  return join(directory, Object.keys(files)[0]);
}

function sessionOf(t, text, timeoutMs?) {
  const session = new Session({ source: driverSource(text), timeoutMs });
  t.after(() => session.close());
  return session;
}

describe('the text of --driver', () => {
  it('is a command, unless it is the path of a module', () => {
    for (const command of ['prim serve', 'node adapter.js', './adapter', 'go run ./cmd/x']) {
      expect(driverSource(command)).to.deep.equal({ kind: 'command', command });
    }
  });

  it('is refused when empty, missing or exporting nothing', (t) => {
    expect(() => driverSource(' ')).to.throw(UsageError);
    expect(() => driverSource('gone.ts')).to.throw(UsageError, 'gone.ts: no such file');
    const program = written(t, { 'adapter.js': 'process.stdin.resume();' });
    expect(() => driverSource(program)).to.throw(UsageError, /exports no Driver.*node /);
  });

  it("is read from a config file's folder, where a command also runs", async (t) => {
    const path = written(t, { 'driver.mjs': moduleThat(''), 'note.txt': 'found here' });
    const folder = dirname(path);
    expect(driverSource('driver.mjs', [], folder).url).to.equal(pathToFileURL(path).href);
    const session = new Session({ source: driverSource('cat note.txt >&2', [], folder) });
    expect((await errorOf(session.start())).message).to.contain('found here');
  });

  it('runs an executable script, although its path has spaces', async (t) => {
    const script = '#!/bin/sh\nexport A=1; echo "I was run" >&2';
    const fault = await errorOf(sessionOf(t, written(t, { 'a.js': script }, 0o755)).start());
    expect(fault.message).to.contain('I was run');
  });
});

describe('a module as the driver', { concurrency: 2 }, () => {
  it('may print', async (t) => {
    const session = sessionOf(t, written(t, { 'driver.mjs': moduleThat('') }));
    expect((await session.start()).name).to.equal('mine');
    expect(session.stderr()).to.equal('got hello\ngot reset');
  });

  it('may be TypeScript in several files, and export a function', async (t) => {
    const path = written(t, {
      'driver.ts': `import { Name } from './name.js'; import type { Driver } from 'prim-conformance';
        const NAME: string = Name.Typed;
        export default (): Driver => ({
          send: async ({ op }) => (op === 'hello' ? ${HELLO} : { events: [] }),
        });`,
      'name.ts': "export enum Name { Typed = 'typed' }",
    });
    expect((await sessionOf(t, path, 60_000).start()).name).to.equal('typed');
  });

  const faults = [
    [moduleThat('process.exit(0);'), /exited with code 0/],
    [moduleThat('throw new RangeError("oh");'), /endBlock threw: oh[^]*driver\.mjs:\d+/],
    [moduleThat('return { events: [{ kind: "trade" }] };'), /events\[0\].market: missing/],
    [moduleThat('for (;;);'), /no answer within 3s/, 3000],
    ['export const driver = {};', /default export of .*driver\.mjs is neither a Driver/],
  ];
  for (const [code, message, timeoutMs] of faults) {
    it(`is at fault: ${message}`, async (t) => {
      const session = sessionOf(t, written(t, { 'driver.mjs': code }), timeoutMs);
      const fault = await errorOf(session.start().then(() => session.command({ op: 'endBlock' })));
      expect(fault).to.be.instanceOf(DriverFault);
      expect(fault.message).to.match(message);
    });
  }
});
