// Parallel workers need a venue each, since every scenario starts by resetting it. A URL or a command
// does not tell whether they have, so each worker makes a market and looks for those of the others.
import { randomUUID } from 'node:crypto';
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../../text/printable.js';
import { UsageError } from '../../text/usage-error.js';
import type { DriverOptions, Meeting } from '../../protocol/driver.js';
import type { Implementation } from '../../protocol/messages.js';
import { plainMarket } from './first-trade.js';
import { DEFAULT_TIMEOUT_MS, DriverFault, Session } from './session.js';

const SHARED_FILE = 'shared';
const SHARED =
  "the parallel workers share one venue, so each one's reset wipes the markets of the others. " +
  'Run with --parallel 1, or give each worker a venue of its own: a command can start one, and a ' +
  'service can keep one for each value of the header Prim-Session.';

const ONE_AT_A_TIME =
  'Other workers are running. If the venue takes one client only, use --parallel 1.';

const WORKER_START_MS = 20_000;
const LOOK_EVERY_MS = 20;

/** Gives `run` the options for its workers. If they turn out to share a venue, the run is not valid. */
export async function withSeparateVenues<T>(
  driver: DriverOptions,
  workers: number,
  run: (driver: DriverOptions) => Promise<T>,
): Promise<T> {
  if (workers < 2 || driver.source.kind === 'reference') return run(driver);
  const folder = meetingFolder();
  try {
    const result = await run({ ...driver, meeting: { folder, workers } });
    if (existsSync(join(folder, SHARED_FILE))) throw new UsageError(SHARED);
    return result;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function meetingFolder(): string {
  try {
    return mkdtempSync(join(tmpdir(), 'prim-workers-'));
  } catch (error) {
    throw new UsageError(`--parallel needs a temporary folder: ${messageOf(error)}`);
  }
}

/** Meets the other workers before its first scenario, when a user's hooks have set the venue up. */
export class WorkerSession extends Session {
  private readonly market = probeName();
  private readonly patienceMs: number;
  private isShared: Promise<boolean> | undefined;

  constructor(
    options: DriverOptions,
    private readonly meeting: Meeting,
  ) {
    super(options);
    this.patienceMs = (options.timeoutMs ?? DEFAULT_TIMEOUT_MS) + WORKER_START_MS;
  }

  override async start(): Promise<Implementation> {
    if (await (this.isShared ??= this.meet())) throw new DriverFault(`Stopped: ${SHARED}`, true);
    return super.start().catch((error: unknown) => {
      if (!(error instanceof DriverFault)) throw error;
      throw new DriverFault(`${error.message}\n${ONE_AT_A_TIME}`, error.gaveUp);
    });
  }

  /** No market is wiped after the last reset, so on a shared venue somebody finds one. */
  private async meet(): Promise<boolean> {
    const { folder, workers } = this.meeting;
    // A driver that breaks here proves nothing, and the scenarios will report it.
    await this.makeMarket().catch(() => {});
    const markets = await this.waitForAll('made', workers);
    const found = await this.findsAny(markets).catch(() => false);
    if (found) writeFileSync(join(folder, SHARED_FILE), '');
    await this.waitForAll('looked', markets.length);
    return existsSync(join(folder, SHARED_FILE));
  }

  private async makeMarket(): Promise<void> {
    await super.start();
    await this.command(plainMarket(this, this.market));
  }

  private async findsAny(markets: readonly string[]): Promise<boolean> {
    const exists = async (market: string): Promise<boolean> => 'view' in (await this.view(market));
    for (const market of markets) {
      // A venue that shows a market under any name at all proves nothing either.
      if (market !== this.market && (await exists(market))) return !(await exists(probeName()));
    }
    return false;
  }

  /** The markets of the workers that have reached this stage. One that has died never will. */
  private async waitForAll(stage: string, count: number): Promise<string[]> {
    const { folder } = this.meeting;
    writeFileSync(join(folder, `${this.market}.${stage}`), '');
    const deadlineMs = performance.now() + this.patienceMs;
    for (;;) {
      const files = readdirSync(folder).filter((file) => file.endsWith(`.${stage}`));
      if (files.length >= count || performance.now() > deadlineMs) {
        return files.map((file) => file.slice(0, file.indexOf('.')));
      }
      await sleep(LOOK_EVERY_MS);
    }
  }
}

function probeName(): string {
  return `probe-${randomUUID().slice(0, 8)}`;
}
