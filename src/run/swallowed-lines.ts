// Under a heading, Gherkin takes any line that it does not recognise as a description. These rules
// tell a mistyped step or heading there from prose, which may well begin with "when" or "and".
import type { Location, Step } from '@cucumber/messages';
import { MAX_STEP_LENGTH } from './feature-limits.js';

export type IsKnownStep = (text: string) => boolean;

export interface Mistake {
  readonly line: number;
  readonly cause: string;
}

interface Block {
  readonly location: Location;
  readonly description: string;
  readonly steps?: readonly Step[];
}

const HEADING = /^(?:scenario(?: outline| template)?|background|examples?|scenarios)\b/i;
const HEADING_WITH_COLON = /^(?:scenario(?:\s*outline|\s*template)?|background|examples)\s*[:：]/i;
const STEP = /^(?:given|when|then|and|but)\b/i;
const EXACT_STEP = /^(?:Given|When|Then|And|But) /;
const GLUED_KEYWORD = /^(?:given|when|then|and|but):?/i;
const OPENING_STEP = /^(?:given|when|then)\b/i;

const indentOf = (line: string): number => line.length - line.trimStart().length;

/** The first line of a block's description that was meant to run, if any. */
export function swallowedLines(
  block: Block,
  fileLines: readonly string[],
  isKnownStep: IsKnownStep,
): Mistake[] {
  if (block.description.trim() === '') return [];
  const written = block.description.split('\n');
  const texts = written.map((line) => line.trim());
  const stepIndent = (block.steps?.[0]?.location.column ?? 0) - 1;

  const isStep = (text: string, index: number): boolean => {
    if (text === '') return false;
    // Whatever stands where the keyword should: "Gven", "given", "Given:", or nothing.
    const phrases = [text, text.replace(/^\S+\s+/, ''), text.replace(GLUED_KEYWORD, '')];
    if (text.length <= MAX_STEP_LENGTH && phrases.some(isKnownStep)) return true;
    const next = texts[index + 1] ?? '';
    if (STEP.test(text) && next.startsWith('|')) return true;
    if (!OPENING_STEP.test(text) || /[.,]$/.test(text)) return false;
    // A phrase that is unknown too shows only by its layout.
    if (EXACT_STEP.test(text) && EXACT_STEP.test(next)) return true;
    const opensParagraph = !texts[index - 1];
    const standsAlone = next === '' || STEP.test(next);
    return opensParagraph && standsAlone && indentOf(written[index]!) === stepIndent;
  };
  const isHeading = (text: string, index: number): boolean =>
    HEADING_WITH_COLON.test(text) ||
    (HEADING.test(text) && /^(?:given|when|then|\*|\|)\s/i.test(firstAfter(texts, index)));

  const index = texts.findIndex((text, i) => isHeading(text, i) || isStep(text, i));
  if (index < 0) return [];
  const text = texts[index]!;
  let line = block.location.line + 1;
  while (line < fileLines.length && fileLines[line - 1]!.trim() !== text) line++;
  const rule = isHeading(text, index)
    ? 'A heading is written "Scenario:", with a capital and a colon'
    : 'A step starts with Given, When, Then, And or But, under a "Scenario:" heading';
  const quoted = JSON.stringify(text.slice(0, 80));
  return [{ line, cause: `${quoted} would be read as a description, and never run. ${rule}.` }];
}

function firstAfter(texts: readonly string[], index: number): string {
  let next = index + 1;
  while (texts[next] === '') next++;
  return texts[next] ?? '';
}
