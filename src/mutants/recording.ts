// Steps are deterministic. So an engine that answers a scenario's requests just as the reference
// did passes that scenario too, and Cucumber, which costs far more, need not run it.
import type { Driver } from '../protocol/driver.js';
import type { Request } from '../protocol/messages.js';

/** A request, and its reply as JSON. */
export type Exchange = readonly [Request, string];
/** One scenario's, from its `reset` on. */
export type Recording = readonly Exchange[];

/** The same driver, with each exchange passed on as it happens. */
export function overheard(driver: Driver, hear: (exchange: Exchange) => unknown): Driver {
  return {
    async send(request) {
      const reply = await driver.send(request);
      await hear([request, JSON.stringify(reply)]);
      return reply;
    },
  };
}

export async function answersAlike(driver: Driver, recording: Recording): Promise<boolean> {
  try {
    for (const [request, reply] of recording) {
      if (JSON.stringify(await driver.send(request)) !== reply) return false;
    }
    return true;
  } catch {
    return false; // The real run will meet the crash, and report it.
  }
}
