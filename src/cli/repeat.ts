import { existsSync } from 'node:fs';
import { relative } from 'node:path';
import { redactedCommand } from '../driver/links/secrets.js';
import type { DriverFlags, RunFlags } from '../run/flags.js';

/** The command that runs one scenario or file on the same venue, from where this one was given. */
export function repeatCommand(place: string, flags: DriverFlags & Partial<RunFlags>): string {
  const { driver, header, timeout, rules, steps, strict, require, config, configured } = flags;
  const fromStart = (path: string): string =>
    configured && existsSync(path.replace(/:\d+$/, ''))
      ? relative(configured.startedIn, path)
      : path;
  const given = {
    '--driver': driver,
    '--header': header,
    '--timeout': timeout,
    '--rules': rules === 'spec' && !configured?.summary.includes('--rules') ? undefined : rules,
    '--steps': steps?.map(fromStart),
    '--require': require,
    '--config': config || undefined,
  };
  const words = Object.entries(given)
    .filter(([flag]) => !configured?.places[flag])
    .flatMap(([flag, values = []]) => [values].flat().flatMap((value) => [flag, value]));
  const switches = [
    ...(strict && !configured?.places['--strict'] ? ['--strict'] : []),
    ...(config === false ? ['--no-config'] : []),
  ];
  return redactedCommand([
    // Whoever needed npx for this run needs it for the next.
    ...(process.env.npm_command === 'exec' ? ['npx', 'prim'] : ['prim']),
    'run',
    fromStart(place).replace(/^-/, './-'),
    ...words,
    ...switches,
  ]);
}
