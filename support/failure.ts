import { DriverFault, Unsupported } from '../src/driver/links/session.js';
import { describeMarket } from './describe.js';
import { Mismatch } from './expect.js';
import { Limit } from './limits.js';
import { secondsOf } from '../src/text/numbers.js';
import type { World } from './world.js';

/** Notes in the record why the scenario stopped, and adds how the market stood to the error. */
export async function explain(world: World, error: unknown): Promise<unknown> {
  const { record, session, marketName, markets, nowMs } = world;
  if (error instanceof DriverFault) {
    record.driverFault = { message: error.message, gaveUp: error.gaveUp };
  } else if (error instanceof Unsupported) {
    record.unsupported = error.capability;
  } else if (error instanceof Limit) {
    record.limit = error.extremes;
  } else if (error instanceof Error) {
    if (error instanceof Mismatch) record.mismatch = error.shown;
    const lines = [error.message];
    try {
      await world.chart();
      if (marketName !== undefined && markets.has(marketName)) {
        const why = world.market.narrator.why(secondsOf(nowMs));
        if (error instanceof Mismatch) lines.push(...(error.why ? [error.why] : why));
        lines.push(describeMarket(marketName, secondsOf(nowMs), await world.view()));
      }
    } catch (later) {
      if (later instanceof DriverFault) return explain(world, later);
    }
    const stderr = session.stderr();
    if (stderr) lines.push(`The driver's standard error:\n${stderr.replace(/^/gm, '  ')}`);
    error.message = lines.join('\n');
  }
  return error;
}
