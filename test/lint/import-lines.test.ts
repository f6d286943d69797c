// The architecture's lines are held by eslint.config.js. Each snippet here crosses one, or keeps to it.
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';

// These rules need no types, and with types a file has to exist.
const eslint = new ESLint({
  cwd: fileURLToPath(new URL('../..', import.meta.url)),
  overrideConfig: tseslint.configs.disableTypeChecked,
});

async function isReported(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  expect(
    messages.filter(({ ruleId }) => !ruleId),
    `${filePath} is linted`,
  ).to.eql([]);
  return messages.some(
    ({ ruleId, severity }) => ruleId.includes('no-restricted-') && severity === 2,
  );
}

function holds(filePath, { crossing, keeping }) {
  it(filePath, async () => {
    const reported = [];
    for (const code of [...crossing, ...keeping]) {
      if (await isReported(filePath, code)) reported.push(code);
    }
    expect(
      crossing.filter((code) => !reported.includes(code)),
      'let through',
    ).to.eql([]);
    expect(
      keeping.filter((code) => reported.includes(code)),
      'reported',
    ).to.eql([]);
  });
}

const imports = (...paths) =>
  paths.flatMap((path) => [
    `import { a } from '${path}';`,
    `import type { A } from '${path}';`,
    `export * from '${path}';`,
  ]);

describe('the engine imports nothing else of the project', () => {
  for (const folder of ['', 'venue/', 'venue/book/']) {
    const top = '../'.repeat(folder.split('/').length - 1) || './';
    const src = `${top}../`.replace(/^\.\//, '');
    holds(`src/engine/${folder}new.ts`, {
      crossing: imports(
        `${src}protocol/terms.js`,
        `${src}index.js`,
        `${src}../support/values.js`,
        'prim-conformance',
        'node:fs',
        'fs',
        'zod',
      ),
      keeping: imports(`${top}numbers.js`, './other.js', 'decimal.js'),
    });
  }
});

describe('the engine is synchronous, with no clock, I/O or randomness', () => {
  holds('src/engine/venue/new.ts', {
    crossing: [
      ...['Date.now()', 'new Date()', 'performance.now()', 'globalThis.Date.now()'],
      ...['Math.random()', 'const { random } = Math', 'crypto.randomUUID()'],
      ...['process.env.RULES', 'console.log(1)', 'fetch(url)'],
      ...['setTimeout(f)', 'setInterval(f)', 'setImmediate(f)', 'queueMicrotask(f)'],
      ...[
        'Promise.resolve()',
        'async () => 1',
        'class A { async f() {} }',
        'await a',
        "import('./a.js')",
      ],
    ],
    keeping: ['Math.max(1, 2)', 'clock.nowMs'],
  });
});

describe("the spec's folder needs no other, and the main path knows no variant", () => {
  holds('src/engine/price-monitoring/new.ts', {
    crossing: imports(
      '../venue/market.js',
      '../protections/margin.js',
      '../variants/vega.js',
      '../parts.js',
      '../../text/printable.js',
      'node:fs',
    ),
    keeping: imports('./other.js', '../numbers.js', '../normal.js', 'decimal.js'),
  });
  holds('src/engine/venue/book/new.ts', {
    crossing: imports('../../variants/vega.js'),
    keeping: imports('../../price-monitoring/index.js'),
  });
});

describe('the referee is a check on the engine, and the requirements stand below both', () => {
  holds('src/referee/rules/new.ts', {
    crossing: imports(
      '../../engine/index.js',
      '../../engine/price-monitoring/index.js',
      '../../index.js',
      '../../driver/reference/driver.js',
      '../../monitor/market-monitor.js',
      'prim-conformance',
    ),
    keeping: imports(
      '../rule.js',
      '../../observe/facts.js',
      '../../engine/normal.js',
      '../../spec/requirements.js',
    ),
  });
  holds('src/spec/new.ts', {
    crossing: imports('../verdict/exploration.js', '../engine/index.js', '../verdict/tags.js'),
    keeping: imports('./open-points.js', '../protocol/messages.js'),
  });
});

describe('the protocol knows no link or engine, and nothing calls a command', () => {
  holds('src/protocol/new.ts', {
    crossing: imports(
      '../driver/links/link.js',
      '../driver/reference/driver.js',
      '../engine/index.js',
    ),
    keeping: imports('./terms.js', '../text/printable.js', 'zod'),
  });
  holds('src/mutants/new.ts', {
    crossing: imports('../cli/commands/faults.js', '../engine/venue/market.js'),
    keeping: imports('../engine/index.js', '../run/suite.js'),
  });
});

describe('steps know only the Driver', () => {
  for (const [file, root] of [
    ['steps/new.ts', '..'],
    ['steps/vega/new.ts', '../..'],
    ['support/new.ts', '..'],
  ]) {
    const inSource = (...names) => imports(...names.map((name) => `${root}/src/${name}.js`));
    holds(file, {
      crossing: [
        ...inSource(
          'engine/venue',
          'index',
          'driver/reference/driver',
          'driver/reference/units',
          'report/json',
          'monitor/market-monitor',
        ),
        ...imports('prim-conformance'),
        `import('${root}/src/engine/venue.js')`,
      ],
      keeping: inSource('protocol/messages', 'driver/links/session', 'verdict/scenario-record'),
    });
  }
});

describe('data flows one way, from driver to messages to verdicts to reports', () => {
  holds('src/driver/new.ts', {
    crossing: imports(
      '../../steps/orders.js',
      '../../support/world.js',
      '../verdict/tags.js',
      '../report/json.js',
      '../cli/run.js',
    ),
    keeping: imports('../engine/index.js'),
  });
  holds('src/verdict/known-failures/new.ts', {
    crossing: imports(
      '../../engine/venue.js',
      '../../../support/world.js',
      '../../report/json.js',
      '../../index.js',
      '../../driver/reference/driver.js',
    ),
    keeping: imports('../../protocol/terms.js', '@cucumber/messages'),
  });
  holds('src/report/html/new.ts', {
    crossing: imports(
      '../../engine/venue.js',
      '../../../steps/orders.js',
      '../../cli/run.js',
      '../../index.js',
      '../../driver/reference/driver.js',
    ),
    keeping: imports('../../verdict/run-result.js'),
  });
});

describe('a fact rests on no bound, and a rule knows nothing of blame', () => {
  holds('src/observe/log/new.ts', {
    crossing: imports(
      '../../referee/model/model.js',
      '../../verdict/blame.js',
      '../../engine/index.js',
    ),
    keeping: imports('../facts.js', '../../text/numbers.js', '../../markets/prices/zones.js'),
  });
  holds('src/referee/new.ts', {
    crossing: imports('../verdict/blame.js', '../search/flows/flow.js', 'node:fs'),
    keeping: imports('../observe/market.js'),
  });
  holds('src/text/new.ts', {
    crossing: imports('../spec/criteria.js', '../report/json.js'),
    keeping: imports('./numbers.js', 'node:fs'),
  });
  holds('src/search/new.ts', {
    crossing: imports('../mutants/catalogue.js', '../report/json.js'),
    keeping: imports('../referee/referee.js'),
  });
});
