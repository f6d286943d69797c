import { expect } from 'chai';
import { describe, it } from 'node:test';
import { capabilitiesNeededBy } from '../../src/protocol/needs.js';

describe('the capabilities that a request needs', () => {
  const modelFree = [{ kind: 'model-based' }, { kind: 'model-free' }];
  const market = { op: 'createMarket', product: 'spot', riskModel: { kind: 'simple' } };
  const order = { op: 'submit', party: 'ann', price: '1' };
  const cases = [
    [market, 'spot simple-risk-model mark-price-last-trade'],
    [
      { ...market, markPriceMethod: { kind: 'median' }, assetDecimals: '0', triggers: modelFree },
      'spot simple-risk-model mark-price-median asset-decimals model-free-triggers',
    ],
    [
      { ...market, batchAuction: '1', liquidity: {}, margin: { successorOf: {} } },
      'spot simple-risk-model mark-price-last-trade batch-auctions liquidity-monitoring margin insurance',
    ],
    [{ op: 'setNetwork', defaultTriggers: modelFree }, 'model-free-triggers'],
    [{ op: 'updateMarket', triggers: [] }, ''],
    [{ op: 'updateMarket', uncheckedTriggers: true }, 'unchecked-triggers'],
    [order, ''],
    [{ ...order, price: undefined, party: 'network' }, 'market-orders network-orders'],
    [{ ...order, price: undefined, peg: {}, iceberg: {} }, 'pegged-orders iceberg-orders'],
    [{ ...order, postOnly: true }, 'post-only-orders'],
    [{ op: 'amend', peg: {} }, 'amend pegged-orders'],
    [{ op: 'apply', action: { kind: 'terminate' } }, 'settlement'],
    [{ op: 'apply', action: { kind: 'suspend' } }, 'governance'],
  ];
  for (const [request, needs] of cases) {
    it(`${request.op}: ${needs || 'none'}`, () => {
      const needed = capabilitiesNeededBy(request, () => true);
      expect(needed).to.have.members(needs.split(' ').filter(Boolean));
    });
  }

  it('takes a risk model for a model-based trigger, on a venue that has none', () => {
    const bandsOnly = (capability) => capability === 'model-free-triggers';
    expect(
      capabilitiesNeededBy({ op: 'updateMarket', triggers: modelFree }, bandsOnly),
    ).to.have.members(['model-free-triggers', 'log-normal-risk-model']);
  });
});
