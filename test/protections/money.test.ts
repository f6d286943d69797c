import { expect } from 'chai';
import fc from 'fast-check';
import { describe, it } from 'node:test';
import type { Account } from '../../src/engine/protections/accounts.js';
import { Collateral } from '../../src/engine/protections/collateral.js';
import { NETWORK } from '../../src/index.js';
import { flows, MARKETS, play, type Moment } from './flows.js';

// Shrinking a failed flow takes a minute or so, and is done only with SHRINK=1.
const RUNS = {
  endOnFailure: !process.env.SHRINK,
  seed: Number(process.env.SEED ?? 32),
  numRuns: Number(process.env.RUNS ?? 60),
};
const total = (values: bigint[]) => values.reduce((a, b) => a + b, 0n);

function expectSoundMoney({ venue, deposited }: Moment): void {
  const views = MARKETS.map((market) => venue.view(market)!);
  const shared = views[0]!.money!;
  const balances = [shared.assetPool, ...shared.accounts.map(({ general }) => general)];
  for (const { mode, money } of views) {
    const { accounts, marketPool } = money!;
    const held = [marketPool, ...accounts.flatMap(({ margin, bond }) => [margin, bond])];
    balances.push(...held);
    expect(total(accounts.map(({ position }) => position)), 'the positions').to.equal(0n);
    if (mode === 'settled') expect(total(held), 'what a settled market holds').to.equal(0n);
  }
  expect(
    balances.filter((balance) => balance < 0n),
    'negative balances',
  ).to.eql([]);
  expect(total(balances), 'all the money').to.equal(deposited);
}

/** No monitor foresees the distress of an uncrossing, which can take orders and bonds away. */
function watchForAuctionsAtOnce(): (moment: Moment) => void {
  const stakes = new Map<string, bigint>();
  return ({ venue, events }) => {
    for (const market of MARKETS) {
      const stake = venue.view(market)!.stake?.supplied ?? 0n;
      const stakeFell = stake < (stakes.get(market) ?? 0n);
      stakes.set(market, stake);
      const own = events.filter((event) => event.market === market);
      const end = own.findIndex(({ kind }) => kind === 'auction-ended');
      const start = own.findIndex((e) => e.kind === 'auction-started' && e.cause === 'liquidity');
      if (end < 0 || start < end) continue;
      const ordersWent = own
        .slice(end, start)
        .some((e) => e.kind === 'order' && ['cancelled', 'filled'].includes(e.status));
      expect(ordersWent || stakeFell, 'distress between the two auctions').to.equal(true);
    }
  };
}

describe('random order flows', () => {
  it('keep every unit of money, no balance negative, and positions that sum to zero', (t) => {
    const reached = new Map<string, number>();
    let inFlow = new Set<string>();

    class Watched extends Collateral {
      protected override distribute(from: Account, winners: [string, bigint][], owed: bigint) {
        if (from.balance < owed) inFlow.add('a socialised loss');
        super.distribute(from, winners, owed);
        if (from.balance > 0n) inFlow.add('a remainder from rounding');
      }
      protected override coverShortfall(collected: Account, shortfall: bigint) {
        if (shortfall > 0n && this.insurancePool.balance > 0n) inFlow.add('a draw on the pool');
        super.coverShortfall(collected, shortfall);
      }
      protected override drawOnBond(party: string, to: Account, shortfall: bigint) {
        const before = this.insurancePool.balance;
        super.drawOnBond(party, to, shortfall);
        if (this.insurancePool.balance > before) inFlow.add('a bond penalty');
      }
      override close(successor?: Collateral) {
        const before = successor?.insurancePool.balance;
        super.close(successor);
        if (successor?.insurancePool.balance !== before) inFlow.add("a successor's share");
        if (this.asset.insurancePool.balance > 0n) inFlow.add("a settlement into the asset's pool");
      }
    }

    const look = (moment: Moment) => {
      expectSoundMoney(moment);
      for (const event of moment.events) {
        if (event.kind === 'auction-started') inFlow.add(`${event.cause} auction`);
        if (event.kind !== 'trade' || event.buyOrder) continue;
        inFlow.add(event.buyer === NETWORK ? 'a long closed out' : 'a short closed out');
      }
    };
    fc.assert(
      fc.property(flows, (flow) => {
        inFlow = new Set();
        play(flow, { Collateral: Watched }, look);
        for (const what of inFlow) reached.set(what, (reached.get(what) ?? 0) + 1);
      }),
      RUNS,
    );

    t.diagnostic([...reached].map(([what, count]) => `${what}: ${count}`).join(', '));
    const often = [...reached].filter(([, count]) => count >= 5).map(([what]) => what);
    expect(often, 'what at least 5 flows reached').to.have.members([
      ...['opening', 'price', 'liquidity', 'governance', 'batch'].map((c) => `${c} auction`),
      'a long closed out',
      'a short closed out',
      'a draw on the pool',
      'a socialised loss',
      'a remainder from rounding',
      'a bond penalty',
      "a successor's share",
      "a settlement into the asset's pool",
    ]);
  });

  it('would show an engine that drops the remainder of a socialised loss', () => {
    class Leaky extends Collateral {
      protected override distribute(from: Account, winners: [string, bigint][], owed: bigint) {
        super.distribute(from, winners, owed);
        from.balance = 0n;
      }
    }
    const property = fc.property(flows, (f) => play(f, { Collateral: Leaky }, expectSoundMoney));
    const { errorInstance } = fc.check(property, { ...RUNS, endOnFailure: true });
    expect(String(errorInstance)).to.contain('all the money');
  });

  it('never end an auction only to start a liquidity auction', () => {
    // Under vega-0.79 the next mark price need not be the uncrossing price that was judged.
    const property = fc.property(flows, (flow) =>
      play({ ...flow, rules: 'spec' }, {}, watchForAuctionsAtOnce()),
    );
    fc.assert(property, { ...RUNS, numRuns: Math.ceil(RUNS.numRuns / 2) });
  });
});
