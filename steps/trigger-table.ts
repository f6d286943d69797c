import type { DataTable } from '@cucumber/cucumber';
import type { Trigger } from '../src/protocol/messages.js';
import { TRIGGER_COLUMNS } from '../support/rows.js';
import { readTable } from '../support/table.js';

/** A row with a probability is model-based, and one with the two factors is model-free. */
export function readTriggers(table: DataTable): Trigger[] {
  return readTable(table, TRIGGER_COLUMNS, ['horizon', 'extension']).map((row, index) => {
    const { horizon, extension, probability, 'down factor': down, 'up factor': up } = row;
    if (probability && !down && !up)
      return { kind: 'model-based', horizon, probability, extension };
    if (probability || !down || !up) {
      throw new Error(`Row ${index + 1} needs either a probability or the two factors.`);
    }
    return { kind: 'model-free', horizon, maxDownMoveFactor: down, maxUpMoveFactor: up, extension };
  });
}
