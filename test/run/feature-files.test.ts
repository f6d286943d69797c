import { describe, it } from 'node:test';
import { expect } from 'chai';
import { readFeatureFile } from '../../src/run/feature-file.js';
import { silentPasses } from '../../src/run/silent-passes.js';
import { UsageError } from '../../src/text/usage-error.js';
import { workspace } from './workspace.js';

const read = (content) => readFeatureFile(workspace({ 'a.feature': content }).path('a.feature'));
const isKnownStep = (text) => ['a market', 'it halts'].includes(text);
const mistakesIn = (content) =>
  silentPasses(read(content), isKnownStep).map((line) => line.replace(/^.*?a\.feature:/, ''));

const GOOD = 'Scenario: good\n  Then it halts\n';
const OUTLINE = 'Scenario Outline: o\n  Then <a> halts\n';

describe('what Gherkin would pass over', () => {
  for (const [what, body, mistake] of [
    ['a heading with no colon', `Scenario a\n  Then new words\n${GOOD}`, /^2: "Scenario a"/],
    ['a lower-case heading', `scenario: a\n  Then new words\n${GOOD}`, /^2: "scenario: a"/],
    ['a misspelt heading', `Scenaro: a\n  Then it halts\n${GOOD}`, /^3: "Then it halts"/],
    ['a misspelt heading over unknown steps', `Scenaro: a\n  Given x\n  Then y\n${GOOD}`, /^3: /],
    ['a background with no colon', `Background\n  Given a market\n${GOOD}`, /^2: "Background"/],
    ['steps with no heading', `Given a market\n${GOOD}`, /^2: "Given a market"/],
    ['a lower-case keyword', 'Scenario: a\n given a market\n  Then it halts', /^3: "given a/],
    ['an upper-case keyword', 'Scenario: a\n  GIVEN a market\n  Then it halts', /^3: "GIVEN a/],
    ['a misspelt keyword', 'Scenario: a\n  Gven a market\n  Then it halts', /^3: "Gven a/],
    ['a keyword run into its phrase', 'Scenario: a\n Givena market\n  Then it halts', /^3: /],
    ['a step with no keyword', 'Scenario: a\n  a market\n  Then it halts', /^3: "a market"/],
    ['a lower-case unknown step', 'Scenario: a\n  then new words\n  And it halts', /^3: "then/],
    ['a swallowed table', 'Scenario: a\n and these:\n | a |\n  Then it halts', /^3: "and these/],
    ['a scenario with no steps', `Scenario: a\n${GOOD}`, /^2: the scenario has no steps/],
    ['a file with no scenario', 'Nothing yet.', /^1: the file holds no scenario/],
    ['an outline with no Examples', OUTLINE, /^2: the outline has no Examples/],
    ['Examples with no table', `${OUTLINE}Examples:`, /^4: these Examples have no rows/],
    ['Examples with only a header', `${OUTLINE}Examples:\n| a |`, /^4: these Examples have no/],
    ['a repeated column', `${OUTLINE}Examples:\n| a | a |\n| 1 | 2 |`, /^5: the column "a"/],
    ['a misspelt column', `${OUTLINE}Examples:\n| A |\n| 1 |`, /^5: no column fills <a>/],
    ['a placeholder in a table', `${OUTLINE}|<b>|\nExamples:\n|a|\n|1|`, /^6: no column fills <b>/],
    ['tags that contradict', `@rules:spec @except:spec\n${GOOD}`, /^3: .*every rule set/],
    [
      'a criterion that its rules lack',
      `@rules:spec-2023 @0032-PRIM-043\n${GOOD}`,
      /^3: .*every rule/,
    ],
    ['a row with no last bar', `${GOOD}| a | b\n`, /^4: .*"b" would be ignored/],
    ['a bad tag on Examples', `${OUTLINE}@0032-PRIM-004\nExamples:\n|a|\n|1|`, /^4: the tag/],
    ['a mistake inside a rule', 'Rule: r\nScenario: a', /^3: the scenario has no steps/],
  ] as const) {
    it(`is refused: ${what}`, () => {
      const mistakes = mistakesIn(`Feature: f\n${body}`);
      expect(mistakes).to.have.length(1);
      expect(mistakes[0]).to.match(mistake);
    });
  }

  it('is refused: an empty file', () => {
    expect(mistakesIn('')).to.eql(['1: the file holds no scenario']);
  });

  it('does not include prose, comments or other tags', () => {
    const file = `@Nightly
      Feature: f
        When prices jump, the market stops
        and then it starts again.
        Scenarios here need no money.

        Scenario: a long title that goes on
                  when the line is full
          when the first bound is passed, the others wait,
          and so do the orders
          Given a market
            | a \\| b | # a remark
          # Then nothing
          Then it halts`;
    expect(mistakesIn(file)).to.eql([]);
  });
});

describe('a feature file', () => {
  const clean = 'Feature: Café\n  Scenario: “Up” 5 €\n    Then it halts\n      | é |\n';
  const inWindows1252 = clean.replace('“', '\x93').replace('”', '\x94').replace('€', '\x80');

  for (const [how, content] of Object.entries({
    'with a byte-order mark': `\ufeff${clean}`,
    'with CRLF': clean.replaceAll('\n', '\r\n'),
    'with CR': clean.replaceAll('\n', '\r'),
    'with no-break spaces': clean.replaceAll(' ', '\u00a0'),
    'in UTF-16 LE': Buffer.from(`\ufeff${clean}`, 'utf16le'),
    'in UTF-16 BE': Buffer.from(`\ufeff${clean}`, 'utf16le').swap16(),
    'in Windows-1252': Buffer.from(inWindows1252, 'latin1'),
  })) {
    it(`reads the same ${how}`, () => {
      const [{ about, steps }] = read(content).scenarios;
      expect(about).to.include({ feature: 'Café', name: '“Up” 5 €', line: 2 });
      expect(steps[0]).to.deep.include({ text: 'it halts', line: 3, table: [['é']] });
    });
  }

  it('is refused at the first line that is not Gherkin', () => {
    expect(() => read(`${clean}    then more\n`)).to.throw(UsageError, /a\.feature:5: "then more"/);
    expect(() => read(`Our tests\n${clean}`)).to.throw(UsageError, /:1: .*starts with "Feature:"/);
    expect(() => read(`${clean}| a | b |`)).to.throw(UsageError, /:5: inconsistent cell count/);
  });

  it('is refused past its limits', () => {
    expect(() => read(' '.repeat(2 ** 23 + 1))).to.throw(UsageError, 'the limit is 8 MiB');
    const square = `Feature: f\nScenario: s\n${'* x\n'.repeat(600)}Examples:\n${'|a|\n'.repeat(600)}`;
    expect(() => read(square)).to.throw(UsageError, 'the limit is 50000');
  });
});
