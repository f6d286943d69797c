// What every call of Cucumber starts from. A project's own configuration of it is never read.
import { relative, sep } from 'node:path';
import type { IRunOptions } from '@cucumber/cucumber/api';
import { moduleUrl } from './locations.js';

export const NO_SOURCES: IRunOptions['sources'] = {
  defaultDialect: 'en',
  // With no path at all Cucumber would read features/, and none of its files has this name.
  paths: ['features/.none'],
  names: [],
  tagExpression: '',
  order: 'defined',
};

export const RUNTIME: IRunOptions['runtime'] = {
  dryRun: false,
  failFast: false,
  filterStacktraces: true,
  parallel: 0,
  retry: 0,
  retryTagFilter: '',
  strict: true,
  worldParameters: {},
};

export const QUIET: IRunOptions['formats'] = {
  stdout: moduleUrl('src/run/silent-formatter'),
  files: {},
  publish: false,
  options: {},
};

/** Cucumber takes every path as a glob. */
export function asGlob(path: string): string {
  return relative('.', path)
    .replaceAll(sep, '/')
    .replace(/[*?([]/g, '[$&]');
}
