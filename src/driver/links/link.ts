import type { Request } from '../protocol/messages.js';

/** One life of a driver, from its start to its first fault. */
export interface Link {
  /** The reply, not yet held to the schema. An error's message completes "The driver …". */
  exchange(id: string, request: Request): Promise<unknown>;
  /** `graceMs` is how long the driver may take to leave of its own accord. */
  close(graceMs: number): Promise<void>;
}
