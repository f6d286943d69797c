import { it } from 'node:test';
import { expect } from 'chai';
import { run, venue } from './scenarios.js';

const DRIFTING = 'Given a future market with volatility 1 and drift 0.5 and 1 trigger';
const ORDINARY = 'Given a future market with volatility 1 and 1 trigger';
const [limit, hidden, untagged, ordinary] = await run(
  [
    `@extreme\n${DRIFTING}\nThen the market has 1 trigger`,
    `@extreme\n${DRIFTING}\nThen it is refused`,
    `${DRIFTING}\nThen the market has 1 trigger`,
    `@extreme\n${ORDINARY}\nThen the market has 1 trigger`,
  ],
  venue({ refusing: 'createMarket' }),
);

it("takes the refusal of an extreme value as the venue's limit, whatever follows", () => {
  for (const { outcome, record } of [limit, hidden]) {
    expect([outcome, record.limit]).to.eql(['unsupported', 'a drift over 0.000001']);
  }
});

it('fails a refusal without the tag, or of ordinary values', () => {
  for (const { outcome, record } of [untagged, ordinary]) {
    expect([outcome, record.limit]).to.eql(['failed', undefined]);
  }
});
