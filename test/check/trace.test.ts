import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { explore } from '../../src/search/explore/explore.js';
import { referenceDriver } from '../../src/driver/reference/driver.js';
import { fileOf } from '../inputs/scratch.js';
import { exported } from './exporter.js';
import { check, refusal } from './fixtures.js';

const market = 'M';
const order = (name, side, price) => ({
  ...{ op: 'submit', market, order: name, party: name },
  ...{ side, price, size: '1', timeInForce: 'GTC' },
});
const cross = (name, price) => [order(`b${name}`, 'buy', price), order(`s${name}`, 'sell', price)];
const block = (time, ...commands) => [{ op: 'beginBlock', time }, ...commands, { op: 'endBlock' }];

/** A market opens at 100, and then trades at 108. */
async function traceUnder(maxUpMoveFactor) {
  const definition = {
    ...{
      op: 'createMarket',
      market,
      product: 'future',
      decimals: '0',
      tick: '1',
      openingAuction: '1',
    },
    riskModel: {
      kind: 'simple',
      maxMoveUp: '1',
      maxMoveDown: '1',
      longFactor: '0.1',
      shortFactor: '0.1',
    },
    triggers: [
      {
        kind: 'model-free',
        horizon: '600',
        extension: '60',
        maxUpMoveFactor,
        maxDownMoveFactor: '0.9',
      },
    ],
  };
  const commands = [
    definition,
    ...block('0', ...cross(1, '100')),
    ...block('2'),
    ...block('3', ...cross(2, '108')),
  ];
  const driver = referenceDriver();
  const lines = [];
  for (const request of [{ op: 'hello', protocol: '1' }, { op: 'reset' }, ...commands]) {
    const id = String(lines.length / 2 + 1);
    const reply = await driver.send(request);
    lines.push(`> ${JSON.stringify({ id, ...request })}`, `< ${JSON.stringify({ id, ...reply })}`);
  }
  return lines;
}

const right = await traceUnder('1.1');
// As if it had been told of a bound at 105, and had traded all the same.
const wrong = right.map((line) => line.replace('"1.1"', '"1.05"'));
const BREACH_LINE = wrong.findIndex((line) => line.includes('"order":"s2"')) + 1;

describe('a trace', () => {
  it('is judged, with the line of the command at fault', async () => {
    expect((await check(right)).conclusion).to.equal('conforms');
    const { all } = await check(wrong);
    expect(all[0]).to.include({
      requirement: 'transaction-checked',
      line: BREACH_LINE,
      max: '105',
    });
    expect(all[0].closeUp.trades.map(({ price }) => price)).to.eql([100, 108]);
  });

  it('is no pass if it only shows that triggers were accepted', async () => {
    const { conclusion, tested } = await check(right.slice(0, 6));
    expect([conclusion, tested['triggers-accepted']]).to.eql(['inconclusive', 1]);
  });

  it('of a parallel run has a referee for each worker', async () => {
    const { objections, tested } = await check(
      right.flatMap((line, at) => [`[0] ${line}`, `[1] ${wrong[at]}`]),
    );
    expect(objections[0]).to.equal(`${BREACH_LINE * 2} transaction-checked`);
    expect(tested['transaction-checked']).to.equal(2);
  });

  const faults = {
    'a fault of several lines': ['! The driver exited with code 1', '! Request: {}', '!'],
    'a reply that is not JSON, and its fault': [
      '< Traceback',
      '! The driver wrote a line that is not JSON',
    ],
    'a reply of the wrong shape': ['< {"id":"4","events":[{"kind":"trade"}]}'],
    'a reply to another request': ['< {"id":"9","events":[]}'],
  };
  for (const [name, lines] of Object.entries(faults)) {
    it(`goes on after ${name}, when the driver starts again`, async () => {
      const { conclusion, recording, all } = await check([
        ...right.slice(0, 7),
        ...lines,
        ...wrong,
      ]);
      expect(conclusion).to.equal('driver-fault');
      expect(recording.driverFaults).to.include({ count: 1, firstLine: 8 });
      expect(all[0].line).to.equal(7 + lines.length + BREACH_LINE);
    });
  }

  it("is the driver's fault if the venue forgets a market", async () => {
    const { exitCode, problems } = await check([
      ...right,
      '> {"id":"v","op":"view","market":"M"}',
      '< {"id":"v","refusal":{"reason":"unknown-market"}}',
    ]);
    expect(exitCode).to.equal(3);
    expect(problems[0]).to.include(`On line ${right.length + 2}: The driver forgot the market "M"`);
  });

  it('may be cut short at either end, and says so', async () => {
    const { conclusion, unsure } = await check(
      [...wrong.slice(5), ...right, ...right].join('\n').slice(0, -9),
    );
    expect(conclusion).to.equal('conforms');
    expect(unsure).to.match(/no handshake or reset.*\n1 a last line that was cut short/s);
  });

  it('is no pass if most of its trades could not be followed', async () => {
    const { conclusion, problems } = await check([...right.slice(4), ...right]);
    expect(conclusion).to.equal('inconclusive');
    expect(problems.join()).to.include('Of 3 orders that traded, 1 could be held');
  });

  it('is refused if a line is too deep or too wide to parse', async () => {
    const reply = (events) => right.with(5, `< {"id":"3","events":${events}}`);
    const deep = '['.repeat(50_000) + ']'.repeat(50_000);
    expect(await refusal(reply(deep))).to.equal('6: the JSON is nested over 64 deep');
    expect(await refusal(reply(`[${'{},'.repeat(150_000)}{}]`))).to.match(/^6: the line has over/);
  });

  it('is refused where --trace cannot have written it', async () => {
    expect(await refusal(right.with(4, 'oops'))).to.match(/^5: a line of a trace begins with/);
    expect(await refusal(right.with(4, '> {"id":"3","op":"fly"}'))).to.match(
      /^5: the request is not/,
    );
    expect(await refusal(right.toSpliced(5, 1))).to.match(/^6: the request on line 5 has no reply/);
  });
});

async function explored(source, flows) {
  const traceFile = fileOf('');
  await explore({ driver: { source, traceFile }, flows, seed: 1, stopsAtFirst: true });
  return readFileSync(traceFile, 'utf8');
}

const logOf = (logs) => [{ version: 1 }, ...logs.flat()];

describe('explored flows', async () => {
  const trace = await explored({ kind: 'reference', rules: 'spec' }, 50);
  const logs = exported(trace);

  it('of the reference get no objection as a trace', async () => {
    const { conclusion, tested } = await check(trace);
    expect(conclusion).to.equal('conforms');
    expect(tested['auction-extension']).to.be.above(0);
  });

  const isFixed = ({ kind }) => ['market', 'update', 'settlement'].includes(kind);
  const withGap = (log, from) =>
    log.map((each, at) =>
      at < from || at >= from + 3 || isFixed(each) ? each : { kind: 'gap', time: each.time },
    );
  const forms = {
    whole: (log) => [log],
    'with no optional field': (log) => [
      log.map((each) => {
        const price = /started|extended/.test(each.kind) ? undefined : each.price;
        return { ...each, price, end: undefined };
      }),
    ],
    'with no trades': (log) => [log.filter(({ kind }) => kind !== 'trade')],
    'with a gap anywhere': (log) =>
      log
        .slice(1, -4)
        .slice(0, 25)
        .map((_, at) => withGap(log.slice(0, 60), at + 1)),
  };
  for (const [name, formsOf] of Object.entries(forms)) {
    it(`of the reference get no objection as a log ${name}`, async () => {
      const named = logs
        .flatMap(formsOf)
        .map((log, at) => log.map((each) => ({ ...each, market: at })));
      const { all, tested } = await check(logOf(named));
      expect(all.map(({ message }) => message)).to.eql([]);
      expect(tested['mark-price-checked']).to.be.above(30);
    });
  }

  it('of the reference pass as a log, but where the clock jumps an hour past a halt', async () => {
    const jumps = (log) =>
      log.some(({ cause, end }, at) => {
        const next = log.slice(at + 1).find(({ kind }) => kind.startsWith('auction'));
        return cause === 'price' && Date.parse(next?.time) - Date.parse(end) > 3_600_000;
      });
    const steady = logs.filter((log) => !jumps(log));
    expect(steady.length).to.be.above(40);
    expect((await check(logOf(steady))).problems).to.eql([]);
  });

  const url = new URL('../../src/mutants/driver.ts', import.meta.url).href;
  for (const [argument, requirement] of [
    ['020-order-as-given', 'trigger-order'],
    ['020-never-extended', 'auction-extension'],
  ]) {
    it(`of the seeded fault ${argument} break ${requirement} as a log`, async () => {
      const log = logOf(exported(await explored({ kind: 'module', url, argument }, 60)));
      expect((await check(log)).all.map((each) => each.requirement)).to.include(requirement);
    });
  }
});
