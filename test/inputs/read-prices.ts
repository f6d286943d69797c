import { readPrices } from '../../src/markets/prices/price-file.js';
import { fileOf } from './scratch.js';

export function read(content, flags = {}) {
  const points = [];
  const reading = readPrices(fileOf(content), flags, { price: (point) => points.push(point) });
  const rows = points.map(({ timeMs, price }) => [new Date(timeMs).toISOString(), Number(price)]);
  return { ...reading, rows, points };
}
