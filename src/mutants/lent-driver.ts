// A run takes its driver as plain data. This module lets that data name an object of this process.
import type { Driver, DriverOptions } from '../protocol/driver.js';

let lent: Driver | undefined;

/** The options serve until the next driver is lent. */
export function lend(driver: Driver): DriverOptions {
  lent = driver;
  return { source: { kind: 'module', url: import.meta.url } };
}

export default (): Driver | undefined => lent;
