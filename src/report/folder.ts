// The folder of reports. It is cleared before anything heavy loads, so this imports no report.
import { accessSync, constants, mkdirSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { endsOf, explainingErrors } from '../text/inputs.js';

const FIXED_NAMES = ['criteria.json', 'criteria.md', 'junit.xml', 'index.html'];
const FURTHER_PAGE = /^scenarios-\d+\.html$/;

/** How the reports of every release start. */
const MARKS: Readonly<Record<string, RegExp>> = {
  json: /"(?:conclusion|suiteVersion)":/,
  md: /^# 0032-PRIM: /,
  xml: /<testsuites name="0032-PRIM"/,
  html: / · 0032-PRIM<\/title>/,
};
/** What starts like no document at all is a report that broke, or no report. */
const DOCUMENT = /^\s*[[{<#/]/;

/** Where a run may write. Further pages count if they are there, or have the name of one of `others`. */
export function reportPaths(folder: string, others: readonly string[] = []): string[] {
  const names = [...namesIn(folder), ...others.map((path) => basename(path))];
  const pages = new Set(names.filter((name) => FURTHER_PAGE.test(name)));
  return [...FIXED_NAMES, ...pages].map((name) => join(folder, name));
}

export function checkReportPaths(folder: string): [json: string, page: string] {
  return [join(folder, 'check.json'), join(folder, 'check.html')];
}

/** They are told by their text, since an index.html or a junit.xml may be someone else's. */
export function earlierReports(folder: string): string[] {
  const isOurs = (path: string, mayBeBroken: boolean): boolean => {
    const start = endsOf(path)?.start;
    if (start === undefined) return false;
    return MARKS[path.split('.').at(-1)!]!.test(start) || (mayBeBroken && !DOCUMENT.test(start));
  };
  const hadRun = isOurs(join(folder, 'criteria.json'), true);
  return folder === '' ? [] : reportPaths(folder).filter((path) => isOurs(path, hadRun));
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return []; // `prepareFolder` says what is wrong with it.
  }
}

/** Finds out before a long run whether its reports can be written. */
export function prepareFolder(folder: string): void {
  explainingErrors(`--reports ${folder}`, () => {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
  });
}
