import type { Clearing } from './clearing.js';
import type { MarginLevels } from './margin.js';
import { Position } from './positions.js';

export interface PartyStatement extends MarginLevels {
  readonly party: string;
  readonly position: bigint;
  readonly general: bigint;
  readonly margin: bigint;
  readonly bond: bigint;
}

export interface Statement {
  readonly accounts: readonly PartyStatement[];
  readonly marketPool: bigint;
  readonly assetPool: bigint;
}

/** Every party that has money in the asset or has traded on the market. */
export function statementOf(clearing: Clearing): Statement {
  const { asset, margins, bonds, insurancePool } = clearing.collateral;
  const { byParty } = clearing.positions;
  const accounts = [...new Set([...asset.general.keys(), ...byParty.keys()])].map((party) => {
    const position = byParty.get(party) ?? new Position();
    return {
      party,
      position: position.size,
      general: asset.general.get(party)?.balance ?? 0n,
      margin: margins.get(party)?.balance ?? 0n,
      bond: bonds.get(party)?.balance ?? 0n,
      ...clearing.levelsOf(position),
    };
  });
  return { accounts, marketPool: insurancePool.balance, assetPool: asset.insurancePool.balance };
}
