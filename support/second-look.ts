// Plays a failed scenario's commands again under the referee's eye, to learn why it failed.
import { checkDriver } from '../src/driver/links/first-trade.js';
import type { DriverFlaw } from '../src/protocol/driver.js';
import { DriverFault, type Session } from '../src/driver/links/session.js';
import { Exchange } from '../src/observe/exchange/exchange.js';
import type { Command } from '../src/protocol/messages.js';
import { Referee } from '../src/referee/referee.js';
import { needingRestart, type Charge } from '../src/verdict/blame.js';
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
  try {
    const charge = await firstChargeIn(commands, session);
    const unbroken = commands.filter(({ op }) => op !== 'restart');
    if (!charge || unbroken.length === commands.length) return { charge };
    return { charge: (await firstChargeIn(unbroken, session)) ?? needingRestart(charge) };
  } catch (error) {
    if (!(error instanceof DriverFault)) throw error;
  }
}

async function firstChargeIn(
  commands: readonly Command[],
  session: Session,
): Promise<Charge | undefined> {
  const charges: Charge[] = [];
  const referee = new Referee(new Tally((charge) => charges.push(charge)));
  const exchange = new Exchange(referee, await session.start());
  for (const command of commands) {
    exchange.observe(command, await session.command(command));
    for (const market of exchange.marketNames) {
      exchange.observe({ op: 'view', market }, await session.view(market));
    }
    if (charges[0]) return charges[0];
  }
}
