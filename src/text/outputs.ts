// What commands write: a file is written whole or not at all, and never over an input.
import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { explainingErrors } from './inputs.js';
import { UsageError } from './usage-error.js';

/** As many links in a row as Linux follows. */
const MAX_LINKS = 40;

export interface Output {
  readonly path: string;
  /** The flag that chose the path, such as `--trace`. */
  readonly flag: string;
}

/** The files that a command reads. They are known by device and inode, so that links count. */
export class Inputs {
  private readonly names = new Map<string, string>();

  constructor(paths: Iterable<string | 0 | undefined> = []) {
    this.add(paths);
  }

  /** 0 is standard input. What is not a regular file cannot be replaced, and is left out. */
  add(paths: Iterable<string | 0 | undefined>): this {
    for (const path of paths) {
      const id = path === undefined ? undefined : fileId(path);
      if (id && !this.names.has(id)) this.names.set(id, path || 'standard input');
    }
    return this;
  }

  has(path: string): boolean {
    return this.names.has(fileId(path) ?? '');
  }

  /** Removes what an earlier command wrote, but never one of these. */
  clear(outputs: Iterable<string>): void {
    for (const path of outputs) if (!this.has(path)) removeOutput(path);
  }

  /** Refuses an output that is an input, and two on one file. Call it before writing or removing. */
  guard(outputs: Iterable<Output>): void {
    const flags = new Map<string, string>();
    for (const { path, flag } of outputs) {
      const id = fileId(path);
      const input = this.names.get(id ?? '');
      if (input !== undefined) {
        const which = resolve(input) === resolve(path) ? 'this input' : `the input ${input}`;
        throw new UsageError(`${path}: ${flag} would overwrite ${which}: give it another path`);
      }
      if (isStream(path)) continue;
      const place = id ?? destinationOf(path);
      const other = flags.get(place);
      if (other !== undefined) {
        throw new UsageError(`${path}: ${other} and ${flag} would both write this file`);
      }
      flags.set(place, flag);
    }
  }
}

/** Makes the file's folder if need be. */
export function writeWhole(path: string, text: string | Uint8Array): void {
  writeAllOrNone([[path, text]]);
}

/**
 * No file is replaced until all have been written beside their places. They then move there in the
 * order given. A device or a pipe is written to directly, in between.
 */
export function writeAllOrNone(
  files: Iterable<readonly [path: string, text: string | Uint8Array]>,
): void {
  const drafts: { path: string; draft: string; destination: string }[] = [];
  const streams: (readonly [string, string | Uint8Array])[] = [];
  try {
    for (const [path, text] of files) {
      if (isStream(path)) {
        streams.push([path, text]);
        continue;
      }
      const destination = destinationOf(path);
      const draft = join(dirname(destination), `.prim-${randomBytes(6).toString('hex')}.tmp`);
      explainingErrors(path, () => {
        const old = fs.statSync(destination, { throwIfNoEntry: false });
        // A rename would replace a read-only file, and would find a folder only when it is too late.
        if (old) fs.closeSync(fs.openSync(destination, 'r+'));
        fs.mkdirSync(dirname(destination), { recursive: true });
        const file = fs.openSync(draft, 'wx');
        drafts.push({ path, draft, destination });
        try {
          if (old) fs.fchmodSync(file, old.mode);
          fs.writeFileSync(file, text);
        } finally {
          fs.closeSync(file);
        }
      });
    }
    for (const [path, text] of streams) explainingErrors(path, () => writeToStream(path, text));
    for (const { path, draft, destination } of drafts) {
      explainingErrors(path, () => moveInto(draft, destination));
    }
  } finally {
    for (const { draft } of drafts) fs.rmSync(draft, { force: true });
  }
}

/** Finds out before a long run whether a file can be written, and removes what stands there. */
export function makeWayFor(path: string): void {
  if (isStream(path)) return;
  explainingErrors(path, () => {
    const folder = dirname(destinationOf(path));
    fs.mkdirSync(folder, { recursive: true });
    if (fs.existsSync(path)) fs.closeSync(fs.openSync(path, 'r+'));
    fs.accessSync(folder, fs.constants.W_OK);
  });
  removeOutput(path);
}

/** A link stays, so that the next write follows it. A file that cannot go is emptied. */
export function removeOutput(path: string): void {
  if (!fileId(path) || isStream(path)) return;
  try {
    fs.unlinkSync(destinationOf(path));
  } catch {
    explainingErrors(path, () => fs.truncateSync(path));
  }
}

/** A device, a pipe, or a file that the shell holds open for us: there is nothing to replace. */
function isStream(path: string): boolean {
  const stats = statOf(path);
  if (!stats || stats.isDirectory()) return false;
  return !stats.isFile() || /^\/(?:dev|proc\/self)\/fd\//.test(path) || !!ownStream(path);
}

function ownStream(path: string): NodeJS.WriteStream | undefined {
  const stats = statOf(path);
  const isAt = (descriptor: number): boolean => {
    const own = statOf(descriptor);
    return !!own && own.ino !== 0n && own.ino === stats?.ino && own.dev === stats.dev;
  };
  return isAt(1) ? process.stdout : isAt(2) ? process.stderr : undefined;
}

function writeToStream(path: string, text: string | Uint8Array): void {
  // Opened afresh, it would lose its place among what we print. A socket cannot be opened at all.
  const own = ownStream(path);
  if (own) own.write(text);
  else fs.appendFileSync(path, text);
}

function moveInto(draft: string, destination: string): void {
  try {
    fs.renameSync(draft, destination);
  } catch (error) {
    // A single file that is mounted into a container can be written, but not replaced.
    if ((error as NodeJS.ErrnoException).code !== 'EBUSY') throw error;
    fs.copyFileSync(draft, destination);
  }
}

/** Where a write would land once links are followed, whether or not a file is there yet. */
function destinationOf(path: string, links = 0): string {
  try {
    return fs.realpathSync.native(path);
  } catch {
    if (dirname(path) === path) return path;
  }
  const folder = destinationOf(dirname(path), links);
  const place = join(folder, basename(path));
  try {
    return links < MAX_LINKS
      ? destinationOf(resolve(folder, fs.readlinkSync(place)), links + 1)
      : place;
  } catch {
    return place;
  }
}

function fileId(path: string | number): string | undefined {
  const stats = statOf(path);
  if (!stats?.isFile()) return undefined;
  // Some network drives number no files.
  return stats.ino === 0n ? destinationOf(String(path)) : `${stats.dev}:${stats.ino}`;
}

function statOf(path: string | number): fs.BigIntStats | undefined {
  try {
    if (typeof path === 'number') return fs.fstatSync(path, { bigint: true });
    // A write makes the missing folders, after which `new/../a.feature` is `a.feature`.
    return fs.statSync(fs.existsSync(path) ? path : resolve(path), { bigint: true });
  } catch {
    return undefined;
  }
}
