import { describe, it } from 'node:test';
import { expect } from 'chai';
import { accepted, HOUR_MS, definition, meet, opened, trigger } from './fixtures.js';

function suspendFor(venue, untilMs, whileSuspended = () => {}) {
  accepted(venue.apply('m', { kind: 'suspend' }));
  whileSuspended();
  venue.beginBlock(untilMs);
  accepted(venue.apply('m', { kind: 'resume' }));
  venue.beginBlock(untilMs + 1);
  return venue.view('m');
}

describe('a suspension that outlasts a horizon', () => {
  it('is extended by the trigger before anything trades outside its bounds', () => {
    const venue = opened();
    const view = suspendFor(venue, 5 * HOUR_MS, () => meet(venue, 150_000n));
    expect(view.auction).to.include({ extendedBy: 'price', endMs: 5 * HOUR_MS + 60_000 });
    expect(view.lastTradedPrice).to.equal(100_000n);
  });

  it('leaves the remaining triggers of a price auction to extend it', () => {
    const venue = opened(definition({ triggers: [trigger(), trigger({ probability: '0.95' })] }));
    meet(venue, 150_000n);
    const view = suspendFor(venue, 5 * HOUR_MS);
    expect(view.auction).to.include({ cause: 'price', endMs: 5 * HOUR_MS + 60_000 });
  });

  it("does not save a trigger that the triggers' own extensions outlast", () => {
    const triggers = [trigger({ extensionMs: HOUR_MS + 1 }), trigger({ probability: '0.95' })];
    const venue = opened(definition({ triggers }));
    suspendFor(venue, 5 * HOUR_MS, () => meet(venue, 150_000n));
    venue.beginBlock(6 * HOUR_MS + 2);
    expect(venue.view('m')).to.include({ mode: 'continuous', lastTradedPrice: 150_000n });
  });
});
