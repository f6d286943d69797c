import { UsageError } from '../../text/usage-error.js';
import type { Capability } from '../../protocol/terms.js';

/** The driver broke, which says nothing about the implementation's price monitoring. */
export class DriverFault extends Error {
  override readonly name = 'DriverFault';

  constructor(
    message: string,
    /** Too many faults came in a row, and the driver will not be started again. */
    readonly gaveUp: boolean,
  ) {
    super(message);
  }
}

/** A file that a run writes as it goes cannot be written. Neither venue nor driver is to blame. */
export class WriteFailure extends UsageError {
  override readonly name = 'WriteFailure';
}

/** The implementation does not claim a capability that is needed. */
export class Unsupported extends Error {
  override readonly name = 'Unsupported';

  constructor(readonly capability: Capability) {
    super(`The implementation does not claim the capability "${capability}".`);
  }
}
