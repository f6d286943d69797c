// Steps are deterministic. So an engine that answers a scenario's requests just as the reference
// did passes that scenario too, and Cucumber, which costs far more, need not run it.
import type { Driver } from '../protocol/driver.js';
import type { Reply, Request } from '../protocol/messages.js';

/** One scenario's requests from its `reset` on, each with its reply as JSON. */
export type Recording = readonly (readonly [Request, string])[];

export class Recorder implements Driver {
  readonly recordings: [Request, string][][] = [];

  constructor(private readonly driver: Driver) {}

  async send(request: Request): Promise<Reply> {
    const reply = await this.driver.send(request);
    if (request.op === 'reset') this.recordings.push([]);
    this.recordings.at(-1)?.push([request, JSON.stringify(reply)]);
    return reply;
  }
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
