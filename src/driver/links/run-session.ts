// One driver serves all the scenarios that a process runs in one run.
import type { DriverOptions } from '../../protocol/driver.js';
import { WorkerSession } from './separate-venues.js';
import { Session } from './session.js';

let session: Session | undefined;

export function runSession(driver: DriverOptions): Session {
  return (session ??= driver.meeting
    ? new WorkerSession(driver, driver.meeting)
    : new Session(driver));
}

export async function closeRunSession(): Promise<void> {
  const closing = session;
  session = undefined;
  await closing?.close();
}
