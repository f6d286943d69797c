import { judgeRecording } from '../../src/check/recording.js';
import { recordingResult } from '../../src/check/result.js';
import { fileOf } from '../inputs/scratch.js';

export const modelFree = (horizon, move, extension) => ({
  ...{ kind: 'model-free', horizon, extension },
  ...{ maxUpMoveFactor: (100 + move) / 100, maxDownMoveFactor: (100 - move) / 100 },
});

/** Around 100, the first allows 95 to 105, and the second 90 to 110. */
export const TRIGGERS = [modelFree(600, 5, 60), modelFree(3600, 10, 300)];
export const HEADER = { version: 1, timeUnit: 's' };
export const MARKET = { kind: 'market', market: 'M', tick: 0.01, triggers: TRIGGERS };

export const event = (kind, time, fields = {}) => ({ kind, time, market: 'M', ...fields });
export const trade = (time, price, more = {}) => event('trade', time, { price, ...more });
export const mark = (time, price) => event('mark-price', time, { price });
export const halt = (time, more = {}) =>
  event('auction-started', time, { cause: 'price', ...more });
export const extension = (time, more) =>
  event('auction-extended', time, { cause: 'price', ...more });
export const end = (time, price, more = {}) => event('auction-ended', time, { price, ...more });

/** Five lines, after which the market has opened at 100 at time 0. */
export const OPENED = [HEADER, MARKET, halt(0, { cause: 'opening' }), end(0, 100), mark(0, 100)];

export const textOf = (lines) =>
  lines.map((line) => `${typeof line === 'string' ? line : JSON.stringify(line)}\n`).join('');

/** Takes lines, or a file's content. */
export async function check(content, accepted?) {
  const file = fileOf(Array.isArray(content) ? textOf(content) : content);
  const result = recordingResult(
    await judgeRecording(file, { accepted: accepted?.entries }),
    accepted,
  );
  const all = result.requirements.flatMap(({ objections }) => objections);
  return {
    ...result,
    all,
    objections: all.sort((a, b) => a.line - b.line).map((o) => `${o.line} ${o.requirement}`),
    tested: Object.fromEntries(result.requirements.map(({ name, tested }) => [name, tested])),
    unsure: result.unjudged.map(({ count, what }) => `${count} ${what}`).join('\n'),
  };
}

/** What follows the file's name in the error. */
export async function refusal(content) {
  const error = await check(content).then(
    () => new Error('it was not refused'),
    (error) => error,
  );
  return error.constructor.name === 'UsageError'
    ? error.message.replace(/^.*?file-\d+:/, '')
    : error;
}
