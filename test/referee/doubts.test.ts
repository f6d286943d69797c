// A log leaves these in doubt, and only the bounds can settle them.
import { it } from 'node:test';
import { expect } from 'chai';
import {
  check,
  end,
  event,
  halt,
  HEADER,
  mark,
  MARKET,
  modelFree,
  OPENED,
  trade,
} from '../check/fixtures.js';

const objectionsTo = async (lines) => (await check(lines)).objections;
/** Around 100, the first allows 90 to 110 and adds 300s. The second allows 50 to 150 and adds 5s. */
const triggers = [modelFree(600, 10, 300), modelFree(3600, 50, 5)];
const opened = [HEADER, { ...MARKET, triggers }, ...OPENED.slice(2)];

it('objects to a trade that came before the trigger that fired can have let it', async () => {
  const halted = [...opened, halt(10, { price: 111 })];
  expect(await objectionsTo([...halted, trade(100, 111)])).to.eql(['7 auction-length']);
  expect(await objectionsTo([...halted, trade(310, 111)])).to.eql([]);
});

it('holds an auction with no planned end to the triggers in their order', async () => {
  const halted = [...opened, halt(10, { price: 160 })];
  expect(await objectionsTo([...halted, end(15, 100)])).to.eql(['7 auction-length']);
});

it('takes no update for a change of when a running auction may end', async () => {
  const update = event('update', 20, { triggers: [modelFree(600, 5, 900)] });
  const lines = [...OPENED, halt(10, { price: 106 }), update, trade(70, 106), mark(70, 106)];
  expect(await objectionsTo(lines)).to.eql([]);
});
