import type { Driver, DriverSource } from '../../protocol/driver.js';
import { messageOf } from '../../text/printable.js';
import { isOwnModule, launchCommand, launchModule } from './launch.js';
import type { Link, LinkOptions } from './link.js';
import { loadDriver } from './module.js';
import type { Trace } from './trace.js';

/** Only this package's own engines run in this process. */
export async function connect(source: DriverSource, options: LinkOptions): Promise<Link> {
  if (source.kind === 'reference') {
    const { referenceDriver } = await import('../reference/driver.js');
    return inProcess(referenceDriver(source.rules), options.trace);
  }
  if (source.kind === 'module' && isOwnModule(source.url)) {
    return inProcess(await loadDriver(source.url, source.argument), options.trace);
  }
  if (source.kind === 'http') {
    const { HttpLink } = await import('./http-link.js');
    return new HttpLink(source, options);
  }
  const { ChildLink } = await import('./child-link.js');
  const launch =
    source.kind === 'module'
      ? launchModule(source.url, source.argument)
      : { ...launchCommand(source.command), cwd: source.cwd };
  return new ChildLink(launch, options);
}

function inProcess(driver: Driver, trace: Trace | undefined): Link {
  return {
    async exchange(id, request) {
      trace?.('>', JSON.stringify({ id, ...request }));
      try {
        const reply = await driver.send(request);
        trace?.('<', JSON.stringify({ id, ...reply }));
        return reply;
      } catch (error) {
        throw new Error(`threw ${(error as Error).stack ?? messageOf(error)}`, { cause: error });
      }
    },
    close: async () => driver.close?.(),
  };
}
