// A venue of the user's own: its TypeScript, its own requests, and bands with no risk model.
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { filesOfModule } from '../../src/driver/links/typescript.js';
import { problemWithReply, problemWithRequest } from '../../src/protocol/validation.js';
import { ROOT, workspace } from '../run/workspace.js';

const FIRST = join(ROOT, 'examples/first.feature');
const around = (body, before = '') => `import { referenceDriver } from 'prim-conformance';
  ${before}
  const venue = referenceDriver();
  export default { async send(request: any) { ${body} } };`;

describe('a TypeScript driver', () => {
  const named = (expression, before) =>
    around(
      `const reply = await venue.send(request); return request.op === 'hello' ? { ...reply, name: ${expression} } : reply;`,
      before,
    );
  const files = {
    'lib/names.ts':
      "export namespace Names { export const first = 'a'; }\nexport const enum Kind { B = 'b' }",
    'data.json': '{"letter": "c"}',
    'd.txt': 'd',
  };
  const IMPORTS = `import { readFileSync } from 'node:fs';
    import { Kind, Names } from '@lib/names';
    import data from './data.json';
    const late = await Promise.resolve(readFileSync(__dirname + '/d.txt', 'utf8'));`;

  for (const [type, experimentalDecorators, decorator] of [
    ['module', false, "const e = () => () => 'e';"],
    ['commonjs', true, "const e = (_, __, descriptor) => ({ ...descriptor, value: () => 'e' });"],
  ]) {
    it(`loads with paths, JSON, a decorator, a namespace and __dirname, in a package of type ${type}`, async () => {
      const user = workspace({
        ...files,
        'package.json': JSON.stringify({ type }),
        'tsconfig.json': JSON.stringify({
          compilerOptions: { experimentalDecorators, paths: { '@lib/*': ['./lib/*'] } },
        }),
        'driver.ts': named(
          'Names.first + Kind.B + data.letter + late + new Box().letter()',
          `${IMPORTS} ${decorator} class Box { @e letter() { return '?'; } }`,
        ),
      });
      const { status, stdout } = await user.prim('run', FIRST, '--driver', './driver.ts');
      expect([status, user.report().implementation?.name], stdout).to.eql([0, 'abcde']);
      const watched = filesOfModule(user.path('driver.ts')).map((file) =>
        file.replace(/.*user-\w+\//, ''),
      );
      expect(watched).to.have.members(['driver.ts', 'lib/names.ts', 'data.json']);
    });
  }

  it('gets the cure if it does not load, and can be served by a runner of its own', async () => {
    const user = workspace({
      'driver.ts': named('name', "import { name } from './nowhere';"),
      'served.mjs': `import { referenceDriver } from ${JSON.stringify(join(ROOT, 'dist/src/index.js'))};
        import { serve } from ${JSON.stringify(join(ROOT, 'dist/src/driver/index.js'))};
        const venue = referenceDriver();
        await serve({ send: (request) => (console.log('chatter'), venue.send(request)) });`,
    });
    const { status, stdout } = await user.prim('run', FIRST, '--driver', './driver.ts');
    expect(status).to.equal(3);
    expect(stdout).to.match(/nowhere[^]*serve\(driver\)/);
    expect((await user.prim('run', FIRST, '--driver', 'node served.mjs')).status).to.equal(0);
  });
});

describe("a request of the venue's own", () => {
  const LONG = 'x'.repeat(1000);
  const files = {
    // The desk ends a halt by moving the venue's clock on behind the suite's back.
    'driver.ts': around(`if (request.op !== 'custom') return venue.send(request);
      if (request.name === 'echo') return { events: [], data: request.data };
      return request.name === 'lift' ? venue.send({ op: 'beginBlock', time: '500' }) : venue.send(request);`),
    'features/steps/desk.js': `import assert from 'node:assert';
      import { Then, When } from 'prim-conformance/steps';
      When('the desk asks for {word}', function (name) { return this.custom(name, { market: this.market.name }); });
      When('the desk lifts it, and calls that a look', function () { return this.custom('lift', { readOnly: true }); });
      Then('any data comes back', async function () {
        const data = { a: [null, 1.5], text: '${LONG}' };
        assert.deepEqual(await this.custom('echo', { data, readOnly: true }), data);
      });`,
  };
  const halted = (...steps) => `Feature: The desk
    Scenario: A halt
      Given the referee is watching
      And a future market with volatility 1.5 and 1 trigger
      And the market opened at 1000
      And a buyer and a seller meet at 1100
      ${steps.join('\n')}`;
  const run = async (feature, ...flags) => {
    const user = workspace({ ...files, 'features/desk.feature': feature });
    return { user, ...(await user.prim('run', 'features', '--driver', './driver.ts', ...flags)) };
  };
  const NO_OBJECTION = ['Then the market trades continuously', 'And the referee has no objection'];

  it('carries data each way, and what it changes is not judged, in a trace either', async () => {
    const steps = ['Then any data comes back', 'When the desk asks for lift', ...NO_OBJECTION];
    const { user, status, stdout } = await run(halted(...steps), '--trace', 'trace.txt');
    expect(status, stdout).to.equal(0);
    expect((await user.prim('check', 'trace.txt')).stdout)
      .to.include("request of the venue's own")
      .and.not.include('Finding');
  });

  it('is judged like any moment if it claims to change nothing', async () => {
    const { stdout } = await run(
      halted('When the desk lifts it, and calls that a look', ...NO_OBJECTION),
    );
    expect(stdout).to.include("The referee's objection");
  });

  it('fails its scenario if it is refused, unless the next step expects that', async () => {
    const asking = (...more) =>
      run(
        halted('When the desk asks for more', ...more).replace('Given the referee is watching', ''),
      );
    expect((await asking('Then it is refused')).status).to.equal(0);
    expect((await asking('Then the market is in a price auction')).status).to.equal(1);
  });

  it('lets no other message have data, or any a misspelt key', () => {
    expect(problemWithReply('submit', { events: [], data: 1 })).to.include('unknown key "data"');
    expect(problemWithReply('custom', { events: [], date: 1 })).to.include('unknown key "date"');
    expect(problemWithRequest({ op: 'custom', name: 'a', markt: 'b' })).to.include('unknown key');
  });
});

describe('a venue with percentage bands alone', () => {
  const bands = (change = '') =>
    around(`if (request.riskModel || JSON.stringify(request).includes('model-based')) throw new Error('It has no model.');
      ${change}
      const reply: any = await venue.send(request);
      reply.capabilities &&= reply.capabilities.filter((each) => !each.endsWith('risk-model'));
      return reply;`);

  it('passes 043, and has a verdict on each requirement that needs no model', async () => {
    const user = workspace({
      'driver.ts': bands(),
      list: 'version: 2\ncapability:log-normal-risk-model | bands only',
    });
    const { status, stdout } = await user.prim(
      'run',
      '--driver',
      './driver.ts',
      '--known-failures',
      'list',
      '--explore',
      '200',
    );
    expect(status, stdout).to.equal(0);
    const { criteria, requirements } = user.report();
    expect(criteria.filter(({ verdict }) => verdict === 'passed').map(({ code }) => code)).to.eql([
      '0032-PRIM-043',
    ]);
    expect(requirements.filter(({ verdict }) => verdict !== 'held').map(({ name }) => name)).to.eql(
      ['probability-range', 'most-triggers', 'model-based-bounds', 'reset-on-update'],
    );
  });

  it('is found out by flows', async () => {
    const user = workspace({
      'driver.ts': bands("if (request.timeInForce === 'IOC') request.timeInForce = 'GTC';"),
    });
    await user.prim(
      'run',
      '--driver',
      './driver.ts',
      '--tags',
      '@0032-PRIM-043',
      '--explore',
      '60',
    );
    expect(user.report().findings.map(({ requirement }) => requirement)).to.include(
      'non-persistent-order',
    );
  });
});
