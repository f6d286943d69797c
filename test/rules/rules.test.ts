// Runs the cases of the numbered files. Under each requirement they have:
//   holds     by name: it is put to the test, and there is no objection;
//   broken    by name: the last step draws an objection under it, and none under another;
//   readings  by open point beside it, and by reading: one case or a list, with no objection.
// script.ts has the words in which a case is written.
import { expect } from 'chai';
import { describe, it } from 'node:test';
import { problemWithReply, problemWithRequest } from '../../src/protocol/validation.js';
import { OPEN_POINT_NAMES, openPoints } from '../../src/spec/open-points.js';
import { REQUIREMENT_NAMES, requirements } from '../../src/spec/requirements.js';
import { RULES } from '../../src/referee/rules/index.js';
import parameters from './1-parameters.js';
import transactions from './2-transactions.js';
import markPrices from './3-mark-prices.js';
import bounds from './4-bounds.js';
import auctions from './5-auctions.js';
import resets from './6-resets.js';
import exemptions from './7-exemptions.js';
import { judge } from './judge.js';

const FILES = [parameters, transactions, markPrices, bounds, auctions, resets, exemptions];
const CASES = FILES.flatMap((file) => Object.entries(file));

/** Many cases begin alike. */
const wellFormed = new Set();

function test(name, script, check) {
  it(name, () => {
    const { exchange, lead } = script.play();
    for (const { request, reply } of exchange) {
      const text = JSON.stringify([request, reply]);
      if (wellFormed.has(text)) continue;
      const problem = problemWithRequest(request) ?? problemWithReply(request.op, reply);
      expect(problem, text).to.equal(undefined);
      wellFormed.add(text);
    }
    check(exchange, lead);
  });
}

function expectNoObjection(exchange, when) {
  const { objections } = judge(exchange);
  expect(objections, `${when}: ${JSON.stringify(objections)}`).to.eql([]);
}

/** What is right stays right when less of it is seen. */
function expectRight(exchange) {
  const withoutEvents = exchange.map(withTradesAlone);
  const isCommand = ({ request }) => request.op !== 'view';
  expectNoObjection(exchange, 'as written');
  expectNoObjection(withoutEvents, 'with no events but trades');
  expectNoObjection(exchange.filter(isCommand), 'with no views');
  expectNoObjection(withoutEvents.filter(isCommand), 'with neither');
}

function withTradesAlone({ request, reply }) {
  const less = { ...reply };
  less.capabilities &&= less.capabilities.filter((each) => !each.endsWith('-events'));
  less.events &&= less.events.filter(({ kind }) => kind === 'trade');
  return { request, reply: less };
}

for (const [requirement, { holds = {}, broken = {}, readings = {} }] of CASES) {
  describe(requirement, () => {
    for (const [name, script] of Object.entries(holds)) {
      test(`holds: ${name}`, script, (exchange) => {
        expectRight(exchange);
        expect(judge(exchange).tested[requirement] ?? 0, 'times put to the test').to.be.above(0);
      });
    }

    for (const [name, script] of Object.entries(broken)) {
      test(`broken: ${name}`, script, (exchange, lead) => {
        expectNoObjection(lead, 'before the breach');
        const { objections } = judge(exchange);
        const under = new Set(objections.map((each) => each.requirement));
        expect([...under], JSON.stringify(objections)).to.eql([requirement]);
      });
    }

    for (const [point, byReading] of Object.entries(readings)) {
      for (const [reading, scripts] of Object.entries(byReading)) {
        for (const [place, script] of [scripts].flat().entries()) {
          test(`allows ${point}: ${reading} (${place + 1})`, script, expectRight);
        }
      }
    }
  });
}

describe('the cases', () => {
  it('show every requirement both holding and broken', () => {
    for (const kind of ['holds', 'broken']) {
      const shown = CASES.filter(([, cases]) => Object.keys(cases[kind] ?? {}).length > 0).map(
        ([requirement]) => requirement,
      );
      expectSame(shown, REQUIREMENT_NAMES, kind);
    }
  });

  it('take every reading of every open point, under the requirement that it lies beside', () => {
    const taken = CASES.flatMap(([requirement, { readings = {} }]) =>
      Object.entries(readings).flatMap(([point, byReading]) =>
        Object.keys(byReading)
          .filter((reading) => [byReading[reading]].flat().length > 0)
          .map((reading) => `${requirement}, ${point}: ${reading}`),
      ),
    );
    const allowed = OPEN_POINT_NAMES.flatMap((point) => {
      const { beside, readings } = openPoints[point];
      return Object.keys(readings).map((reading) => `${beside}, ${point}: ${reading}`);
    });
    expectSame(taken, allowed, 'readings');
  });
});

describe('a rule', () => {
  it('names each open point that lies beside its requirement, and the same section', () => {
    for (const point of OPEN_POINT_NAMES) {
      expect(RULES[openPoints[point].beside].allows).to.include(point);
    }
    for (const name of REQUIREMENT_NAMES) {
      expect(RULES[name].section, name).to.include(requirements[name].section);
    }
  });
});

function expectSame(found, due, what) {
  const missing = due.filter((each) => !found.includes(each));
  const unknown = found.filter((each) => !due.includes(each));
  expect(missing, `${what}, no case for: ${missing.join('; ')}`).to.eql([]);
  expect(unknown, `${what}, no such thing as: ${unknown.join('; ')}`).to.eql([]);
}
