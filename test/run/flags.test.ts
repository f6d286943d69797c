import { it } from 'node:test';
import { expect } from 'chai';
import { suiteOptions } from '../../src/run/flags.js';
import { UsageError } from '../../src/text/usage-error.js';

const read = (flags) =>
  suiteOptions([], { rules: 'spec', parallel: '1', reports: 'out', ...flags });

it('reads --timeout in seconds, unless it has a unit', () => {
  const timeouts = ['2', '0.5', '250ms', '3s', '1m'].map((timeout) => read({ timeout }));
  expect(timeouts.map(({ driver }) => driver.timeoutMs)).to.eql([2000, 500, 250, 3000, 60_000]);
});

it('takes several --tags together', () => {
  expect(read({ tags: ['@a or @b', '@c'] }).tags).to.equal('(@a or @b) and (@c)');
});

it('refuses a value that makes no sense, and names the flag', () => {
  for (const [flags, name] of [
    ...['0', '-1', 'soon', '1e3', '', '99999999'].map((timeout) => [{ timeout }, '--timeout']),
    ...['0', '1.5', 'many', '65'].map((parallel) => [{ parallel }, '--parallel']),
    [{ require: ['icebergs'] }, 'The nearest is'],
    [{ driver: '' }, '--driver'],
    [{ knownFailures: '' }, '--known-failures'],
    [{ updateKnownFailures: true }, '--known-failures FILE'],
  ]) {
    expect(() => read(flags), JSON.stringify(flags)).to.throw(UsageError, name as string);
  }
});
