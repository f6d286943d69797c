// Which capabilities a request takes. An implementation is never sent what it did not claim.
import type { Action, Command, Request, RequestOf, Trigger } from './messages.js';
import type { Capability } from './terms.js';

type Need = Capability | false | undefined;

const ACTION_NEEDS: Record<Action['kind'], Need> = {
  // Only a market with a composite mark price has oracles, and creating it took the capability.
  'oracle-price': undefined,
  terminate: 'settlement',
  'settlement-price': 'settlement',
  suspend: 'governance',
  resume: 'governance',
  close: 'governance',
  'commit-stake': 'liquidity-monitoring',
  deposit: 'margin',
  'fund-insurance': 'insurance',
};

const INCLUDED_IN: Partial<Record<Capability, Capability>> = {
  'auction-events': 'market-events',
  'significant-change-events': 'market-events',
  'own-closeouts': 'closeouts',
};

/** A capability, and any that includes it. */
export function waysToClaim(capability: Capability): Capability[] {
  const wider = INCLUDED_IN[capability];
  return wider ? [capability, wider] : [capability];
}

export function claims(claimed: readonly string[], capability: Capability): boolean {
  return waysToClaim(capability).some((each) => claimed.includes(each));
}

/** None, if it concerns every market. */
export function marketOf(request: Request): string | undefined {
  return 'market' in request ? request.market : undefined;
}

export function hasRiskModel(supports: (capability: Capability) => boolean): boolean {
  return supports('log-normal-risk-model') || supports('simple-risk-model');
}

/** A venue with percentage bands alone is given no risk model with a market. */
export function fitted(request: Command, supports: (capability: Capability) => boolean): Command {
  if (request.op !== 'createMarket' || hasRiskModel(supports) || !supports('model-free-triggers'))
    return request;
  const { riskModel, ...rest } = request;
  // These rest on the model's risk factors.
  return (rest.margin ?? rest.liquidity) ? request : rest;
}

export function capabilitiesNeededBy(
  request: Command,
  supports: (capability: Capability) => boolean,
): Capability[] {
  const triggers =
    'triggers' in request
      ? request.triggers
      : 'defaultTriggers' in request
        ? request.defaultTriggers
        : [];
  const lacksModel =
    !hasRiskModel(supports) && triggers?.some(({ kind }) => kind === 'model-based');
  const needs: Need[] = [...needsOf(request), lacksModel && 'log-normal-risk-model'];
  return needs.filter((need) => typeof need === 'string');
}

function needsOf(request: Command): Need[] {
  switch (request.op) {
    case 'setNetwork':
      return [triggersNeed(request.defaultTriggers)];
    case 'createMarket':
      return [
        request.product,
        ...changesNeed(request),
        !request.markPriceMethod && 'mark-price-last-trade',
        request.assetDecimals !== undefined && 'asset-decimals',
        request.batchAuction !== undefined && 'batch-auctions',
        request.liquidity && 'liquidity-monitoring',
        request.margin && 'margin',
        request.margin?.successorOf && 'insurance',
      ];
    case 'updateMarket':
      return changesNeed(request);
    case 'submit':
      return [
        request.price === undefined && !request.peg && 'market-orders',
        request.postOnly && 'post-only-orders',
        request.peg && 'pegged-orders',
        request.iceberg && 'iceberg-orders',
        request.party === 'network' && 'network-orders',
      ];
    case 'amend':
      return ['amend', request.peg && 'pegged-orders'];
    case 'apply':
      return [ACTION_NEEDS[request.action.kind]];
    case 'restart':
      return ['restart'];
    case 'reset':
    case 'beginBlock':
    case 'endBlock':
    case 'cancel':
    case 'custom':
      return [];
  }
}

function changesNeed(changes: Omit<RequestOf<'updateMarket'>, 'op'>): Need[] {
  return [
    changes.riskModel && `${changes.riskModel.kind}-risk-model`,
    triggersNeed(changes.triggers),
    changes.markPriceMethod && `mark-price-${changes.markPriceMethod.kind}`,
    changes.uncheckedTriggers && 'unchecked-triggers',
  ];
}

function triggersNeed(triggers: readonly Trigger[] | undefined): Need {
  return triggers?.some(({ kind }) => kind === 'model-free') && 'model-free-triggers';
}
