// Plays a failed scenario's commands again under the referee's eye, to learn why it failed.
import { checkDriver } from '../src/driver/links/first-trade.js';
import type { DriverFlaw } from '../src/protocol/driver.js';
import { DriverFault, type Session } from '../src/driver/links/session.js';
import { Exchange } from '../src/observe/exchange/exchange.js';
import { Referee } from '../src/referee/referee.js';
import type { Charge } from '../src/verdict/blame.js';
import type { ScenarioRecord } from '../src/verdict/scenario-record.js';
import { Tally } from '../src/verdict/tally.js';

const checks = new WeakMap<Session, Promise<DriverFlaw | undefined>>();

/** The scenario has its outcome already, so whatever goes wrong here only leaves it unexplained. */
export async function secondLook(session: Session): Promise<ScenarioRecord['evidence']> {
  const commands = session.commandsSinceReset;
  if (!commands?.some(({ op }) => op === 'createMarket' || op === 'setNetwork')) return undefined;
  if (!checks.has(session)) checks.set(session, checkDriver(session));
  const driverFlaw = await checks.get(session);
  // A venue's own request may do what must not be done twice.
  if (driverFlaw || commands.some(({ op }) => op === 'custom')) return { driverFlaw };
  const charges: Charge[] = [];
  try {
    const referee = new Referee(new Tally((charge) => charges.push(charge)));
    const exchange = new Exchange(referee, await session.start());
    for (const command of commands) {
      if (charges.length > 0) break;
      exchange.observe(command, await session.command(command));
      for (const market of exchange.marketNames) {
        exchange.observe({ op: 'view', market }, await session.view(market));
      }
    }
    return { charge: charges[0] };
  } catch (error) {
    if (!(error instanceof DriverFault)) throw error;
  }
}
