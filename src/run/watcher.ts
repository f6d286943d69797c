// Tells which of a run's files have changed. Events only say when to look, since editors save in
// many ways: what changed is found by comparing the files with how they stood before.
import { existsSync, statSync, watch, type FSWatcher } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { MODULE_EXTENSION } from '../driver/links/source.js';
import { filesOfModule } from '../driver/links/typescript.js';
import { UsageError } from '../text/usage-error.js';
import {
  choosePaths,
  filesUnder,
  isFeature,
  isFolder,
  FEATURES_APART,
  PROJECT_FEATURES,
} from './find-files.js';
import { projectFeatures, type RunFlags } from './flags.js';
import { isWithin } from './locations.js';
import { SCRIPT } from './run-files.js';
import { filesBeside, isCode } from './step-files.js';

/** A save is often several writes. */
const SETTLE_MS = 10;

export class Watcher {
  private watchers = new Map<string, FSWatcher>();
  private stamps: Map<string, string>;
  private timer: NodeJS.Timeout | undefined;
  private isStirred = false;
  private isAllChanged = false;
  private wake: (() => void) | undefined;

  constructor(
    private readonly paths: readonly string[],
    private readonly flags: RunFlags,
  ) {
    this.stamps = this.look();
  }

  changeAll(): void {
    this.isAllChanged = true;
    this.stir();
  }

  /** The full paths of what changed since the last call, or none after `changeAll`. */
  async nextChange(): Promise<string[]> {
    for (;;) {
      if (!this.isStirred) await new Promise<void>((resolve) => (this.wake = resolve));
      const { stamps: before, isAllChanged } = this;
      this.isStirred = this.isAllChanged = false;
      const now = (this.stamps = this.look());
      const changed = [...now.keys()].filter((file) => now.get(file) !== before.get(file));
      const removedCode = [...before.keys()].filter((file) => !now.has(file) && !isFeature(file));
      if (isAllChanged) return [];
      if (changed.length + removedCode.length > 0) return [...changed, ...removedCode];
    }
  }

  private stir(): void {
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      this.isStirred = true;
      this.wake?.();
    }, SETTLE_MS);
  }

  private look(): Map<string, string> {
    const { steps = [], knownFailures = [], configured, driver = '', reports } = this.flags;
    const paths = this.paths.length > 0 ? this.paths : [projectFeatures(this.flags)];
    const folders = new Set<string>();
    const under = (path: string): string[] => (isFolder(path) ? filesUnder(path, folders) : [path]);
    const chosen = paths.flatMap((path) => unlessMissing(() => choosePaths([path])));
    const words = [driver, ...driver.split(/\s+/)].filter(
      (word, index) => index < 2 || SCRIPT.test(word),
    );
    const scripts = [
      ...new Set(words.map((word) => resolve(this.flags.driverFolder ?? '.', word))),
    ];
    const files = [
      ...chosen.flatMap(({ files: found }) => found),
      ...unlessMissing(() => [...chosen.flatMap(filesBeside), ...steps.flatMap(under)]).filter(
        isCode,
      ),
      ...scripts,
      ...scripts.filter((file) => MODULE_EXTENSION.test(file)).flatMap(filesOfModule),
      ...[knownFailures, configured?.file ?? [], this.flags.marketFile ?? []].flat(),
    ].map((file) => resolve(file));

    for (const path of [...paths, PROJECT_FEATURES, FEATURES_APART, 'steps'])
      unlessMissing(() => under(path));
    for (const path of [...paths, ...files])
      if (path !== resolve('.')) folders.add(resolve(dirname(path)));
    this.follow([...folders].filter(isFolder));
    const stamps = new Map<string, string>();
    for (const file of files.filter((one) => existsSync(one) && !isWrittenByRun(one))) {
      const stats = statSync(file, { throwIfNoEntry: false });
      if (stats?.isFile()) stamps.set(file, `${stats.mtimeMs} ${stats.size} ${stats.ino}`);
    }
    return stamps;

    function isWrittenByRun(file: string): boolean {
      return resolve(reports) !== resolve('.') && isWithin(reports, file);
    }
  }

  /** By inode, since a folder that is removed and made again needs a new watcher. */
  private follow(folders: readonly string[]): void {
    const old = this.watchers;
    this.watchers = new Map();
    for (const folder of folders) {
      const { ino, birthtimeMs } = statSync(folder);
      const key = `${folder} ${ino} ${birthtimeMs}`;
      const stir = (): void => this.stir();
      this.watchers.set(key, old.get(key) ?? watch(folder, stir).on('error', stir));
    }
    for (const [key, watcher] of old) if (!this.watchers.has(key)) watcher.close();
  }
}

/** The run itself says what is wrong with a path. */
function unlessMissing<T>(find: () => T[]): T[] {
  try {
    return find();
  } catch (error) {
    if (error instanceof UsageError) return [];
    throw error;
  }
}
