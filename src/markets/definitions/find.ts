import { UsageError } from '../../text/usage-error.js';
import { oneLine, quoted } from '../../text/printable.js';
import type { Field } from './fields.js';
import { isNamed } from '../../text/json.js';
import { DEFAULT_TRIGGERS } from './network.js';

export const MONITORING_KEYS = ['priceMonitoringParameters', 'priceMonitoringSettings'];
export const MODEL_FREE_KEYS = ['modelFreePriceMonitoringParameters', 'modelFreeTriggers'];
const MARKET_KEYS = [
  ...MONITORING_KEYS,
  ...MODEL_FREE_KEYS,
  'tradableInstrument',
  'riskParameters',
  'logNormal',
];
const MAX_LISTED = 100;

export interface FoundMarket {
  readonly definition: Field;
  /** The proposal that it stands in, if any. An update does not repeat the market's decimals. */
  readonly proposal: 'new' | 'update' | undefined;
  /** Its place among the file's markets, from 1. */
  readonly position: number;
  readonly code: string | undefined;
  readonly name: string | undefined;
  readonly id: string | undefined;
}

/** Markets are known by what they hold, so any envelope around them will do. */
export function findMarkets(root: Field): FoundMarket[] {
  const markets: FoundMarket[] = [];

  const search = (
    field: Field,
    idAbove?: string,
    proposalAbove?: FoundMarket['proposal'],
  ): void => {
    if (field.node.kind === 'scalar') return;
    const id = textOf(field, 'marketId') ?? idAbove;
    const proposal = proposalOf(field) ?? proposalAbove;
    if (!field.has(...MARKET_KEYS))
      return field.children.forEach((child) => search(child, id, proposal));
    const instrument = (field.get('tradableInstrument') ?? field).get('instrument') ?? field;
    markets.push({
      definition: field,
      proposal,
      position: markets.length + 1,
      code: textOf(instrument, 'code'),
      name: textOf(instrument, 'name'),
      id: textOf(field, 'id') ?? id,
    });
  };
  search(root);
  return markets;
}

function proposalOf(field: Field): FoundMarket['proposal'] {
  const kind = `${field.node.key} ${textOf(field, 'typename')}`.replaceAll('_', '');
  if (/\bnew(?:spot)?market/i.test(kind)) return 'new';
  const isUpdate =
    /\bupdate(?:spot)?market/i.test(kind) || (field.has('marketId') && field.has('changes'));
  return isUpdate ? 'update' : undefined;
}

export function noMarket(path: string, root: Field, wanted?: string): UsageError {
  const cure = root.holds('priceMonitoringBounds')
    ? "It holds market data, which lists bounds but no risk model: give the market's definition."
    : `Give ${wanted ?? "a market's definition, or --sigma and --trigger with no file"}.`;
  return new UsageError(
    `${path}: no market found. Looked at every depth, in camelCase and snake_case, ` +
      `for ${DEFAULT_TRIGGERS}, or an object with one of: ${MARKET_KEYS.join(', ')}. ${cure}`,
  );
}

function textOf(field: Field, name: string): string | undefined {
  return (
    field.node.children.find((child) => child.kind === 'scalar' && isNamed(child, name))?.text ||
    undefined
  );
}

export interface Choice {
  /** A code, a name, an id or its start, or a position in the file. */
  readonly wanted: string | undefined;
  /** The flag that makes the choice, for messages. */
  readonly flag: string;
}

export function pickMarket(
  path: string,
  markets: FoundMarket[],
  { wanted, flag }: Choice,
): FoundMarket {
  const matches = wanted === undefined ? markets : matching(markets, wanted);
  if (matches.length === 1 && matches[0]) return matches[0];
  const cause =
    wanted === undefined
      ? `the file holds ${markets.length} markets`
      : `${matches.length > 0 ? `${matches.length} markets match` : 'no market matches'} ${quoted(wanted)}`;
  throw new UsageError(
    `${path}: ${cause}. Give ${flag} the number, code, name or id of one:\n` +
      listing(matches.length > 0 ? matches : markets),
  );
}

function matching(markets: FoundMarket[], wanted: string): FoundMarket[] {
  const folded = (text = ''): string => text.normalize().toLowerCase();
  const text = folded(wanted.trim());
  const exact = markets.filter(({ code, name, id, position }) =>
    [code, name, id, String(position)].some((label) => label && folded(label) === text),
  );
  if (exact.length > 0 || text.length < 4) return exact;
  return markets.filter(({ id }) => folded(id).startsWith(text));
}

function listing(markets: FoundMarket[]): string {
  const lines = markets.slice(0, MAX_LISTED).map(({ position, code, name, id }) => {
    const labels = [code, name, id && `id ${id.slice(0, 8)}`].flatMap((label) => label ?? []);
    return `${String(position).padStart(4)}  ${labels.map((label) => oneLine(label)).join('  |  ')}`;
  });
  if (markets.length > MAX_LISTED) lines.push(`      and ${markets.length - MAX_LISTED} more`);
  return lines.join('\n');
}
