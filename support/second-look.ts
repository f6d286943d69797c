// Plays a failed scenario's commands again under the referee's eye, to learn why it failed.
import { DriverFault, type Session } from '../src/driver/links/session.js';
import { Exchange } from '../src/observe/exchange/exchange.js';
import { Referee } from '../src/referee/referee.js';
import type { Charge } from '../src/verdict/blame.js';
import type { ScenarioRecord } from '../src/verdict/scenario-record.js';
import { Tally } from '../src/verdict/tally.js';

/** The scenario has its outcome already, so whatever goes wrong here only leaves it unexplained. */
export async function secondLook(session: Session): Promise<ScenarioRecord['evidence']> {
  const commands = session.commandsSinceReset;
  if (!commands?.some(({ op }) => op === 'createMarket' || op === 'setNetwork')) return undefined;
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
    return { charge: charges[0], unitSlip: exchange.unitSlip };
  } catch (error) {
    if (!(error instanceof DriverFault)) throw error;
  }
}
