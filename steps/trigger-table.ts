import type { DataTable } from '@cucumber/cucumber';
import type { Trigger } from '../src/protocol/messages.js';
import type { TextRow } from '../support/expect.js';
import { readTable } from '../support/table.js';
import { fraction, seconds } from '../support/values.js';

export const TRIGGER_COLUMNS = {
  horizon: seconds,
  probability: fraction,
  'down factor': fraction,
  'up factor': fraction,
  extension: seconds,
};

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

export function triggerRow(trigger: Trigger): TextRow<typeof TRIGGER_COLUMNS> {
  const { horizon, extension } = trigger;
  if (trigger.kind === 'model-based') {
    return { horizon, extension, probability: trigger.probability };
  }
  const { maxDownMoveFactor, maxUpMoveFactor } = trigger;
  return { horizon, extension, 'down factor': maxDownMoveFactor, 'up factor': maxUpMoveFactor };
}
