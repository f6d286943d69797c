import { excerpt } from '../../text/printable.js';
import type { Line } from '../../protocol/lines.js';
import type { Request } from '../../protocol/messages.js';
import type { Trace } from './trace.js';

/** One life of a driver, from its start to its first fault. */
export interface Link {
  /** The reply, not yet held to the schema. An error's message completes "The driver …". */
  exchange(id: string, request: Request): Promise<unknown>;
  /** `graceMs` is how long the driver may take to leave of its own accord. */
  close(graceMs: number): Promise<void>;
}

export interface LinkOptions {
  /** From a request's start to the last byte of its reply. */
  readonly timeoutMs: number;
  readonly trace: Trace | undefined;
  readonly onStderr: (text: string) => void;
}

/** Says what is wrong, if this is not the answer to the request that is awaited. */
export function problemWithAnswer(
  answer: Line,
  awaitedId: string | undefined,
  what: 'a line' | 'a body',
): string | undefined {
  if ('problem' in answer) return `wrote ${answer.problem}: ${excerpt(answer.text)}`;
  const { id, error } = answer.message;
  if (typeof error === 'string') return `answered with an error: ${excerpt(error, 2000)}`;
  if (!awaitedId) return `wrote ${what} that answers no request: ${excerpt(answer.text)}`;
  if (id === awaitedId) return undefined;
  return `wrote ${what} without the request's id "${awaitedId}": ${excerpt(answer.text)}`;
}

export function replyIn(answer: Line): unknown {
  if ('problem' in answer) return undefined;
  const { id, ...reply } = answer.message;
  return reply;
}
