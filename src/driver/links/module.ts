import { fileURLToPath } from 'node:url';
import type { Driver } from '../../protocol/driver.js';

/** The module's default export is a Driver, or a function of `argument` that makes one. */
export async function loadDriver(url: string, argument: string | undefined): Promise<Driver> {
  const exported = ((await import(url)) as { default?: unknown }).default;
  const driver = (
    typeof exported === 'function'
      ? await (exported as (argument?: string) => unknown)(argument)
      : exported
  ) as Partial<Driver> | undefined;
  if (typeof driver?.send === 'function') return driver as Driver;
  throw new Error(
    `the default export of ${fileURLToPath(url)} is neither a Driver (an object with a ` +
      'send method) nor a function that returns one',
  );
}
