// Other ways to write a column's heading or a value's name, the spec's own among them.

/** Each applies only where its name is one of the choices. */
const SYNONYMS: Readonly<Record<string, string>> = {
  horizon: 'time horizon, projection horizon, τ, tau',
  probability: 'probability level, confidence, confidence level, α, alpha',
  extension: 'auctionExtension, extension period, auction duration, auction period',
  'up factor': 'maxUpMoveFactor, max up factor, up move factor, up',
  'down factor': 'maxDownMoveFactor, max down factor, down move factor, down',
  reference: 'reference price, ref',
  min: 'minimum, min price, min valid price, minimum valid price, min bound, lower, lower bound',
  max: 'maximum, max price, max valid price, maximum valid price, max bound, upper, upper bound',
  order: 'id, order id, name',
  party: 'trader',
  size: 'volume, quantity, qty',
  price: 'limit price, price monitoring, price protection, price monitoring auction',
  'time in force': 'tif',
  refusal: 'rejection, error',
  tick: 'tick size',
  buy: 'bid',
  sell: 'ask, offer',
  GTC: 'good till cancelled, good til cancelled, persistent',
  GTT: 'good till time, good til time',
  GFA: 'good for auction',
  GFN: 'good for normal, good for normal trading',
  IOC: 'immediate or cancel, non-persistent',
  FOK: 'fill or kill',
  future: 'futures',
  liquidity: 'liquidity monitoring',
  weight: 'weights, weighted',
  cancelled: 'canceled',
  yes: 'true',
  no: 'false',
};

/** Case, spaces, hyphens and underscores make no difference. */
function keyOf(text: string): string {
  return text.toLowerCase().replace(/[\s_-]/g, '');
}

export function nameMeant<Name extends string>(
  text: string,
  names: readonly Name[],
): Name | undefined {
  if (names.includes(text as Name)) return text as Name;
  const isText = (spelling: string): boolean => keyOf(spelling) === keyOf(text);
  const hasSynonym = (name: string): boolean =>
    Object.hasOwn(SYNONYMS, name) && SYNONYMS[name]!.split(',').some(isText);
  return names.find(isText) ?? names.find(hasSynonym);
}
