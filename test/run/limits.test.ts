// What is past a limit is refused with its cause, and what is inside it gets an answer.
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { parseStoredReport } from '../../src/report/compare/stored-report.js';
import { readFeatureFile } from '../../src/run/feature-file.js';
import { UsageError } from '../../src/text/usage-error.js';
import { passing, scenario, userWith } from './fixtures.js';
import { MAIN, workspace } from './workspace.js';

describe('a feature file', () => {
  const read = (body: string) =>
    readFeatureFile(workspace({ 'a.feature': `Feature: f\n${body}` }).path('a.feature'));
  const outline = (steps: string, rows: string) => `Scenario: s\n${steps}\nExamples:\n${rows}`;
  const cascade = [...'bcdez'].map((name) => `<${name}>`.repeat(300)).join('|');

  for (const [cause, body] of [
    [':50001: the file has too many lines', '\n'.repeat(50_000)],
    [':2: the line has too many characters', 'a'.repeat(100_001)],
    [':4: the line has too many spaces in a row', `Scenario: s\n* a\n|a${' '.repeat(251)}b|`],
    [':3: the step has too many characters', `Scenario: s\n* ${'a'.repeat(10_001)}`],
    [':3: the step has too many characters', outline('* <a>', `|a|b|c|d|e|\n|${cascade}|`)],
    [':3: the scenario has too many tags', `${'@a '.repeat(101)}\nScenario: s\n* a`],
    [':2: the scenario has too many steps', `Scenario: s\n${'* a\n'.repeat(5001)}`],
    [':2: the outline has too many columns', outline('* a', `${'|a'.repeat(101)}|\n`.repeat(2))],
    ['too many scenarios', outline('* a', '|a|\n'.repeat(5002))],
    ['too many steps to run', outline('* a\n'.repeat(100), '|a|\n'.repeat(502))],
    ['too many table cells', outline(`* a\n${'|a|\n'.repeat(600)}`, '|a|\n'.repeat(600))],
    ['too many characters to run', outline(`* ${'a'.repeat(9000)}`, '|a|\n'.repeat(2000))],
  ]) {
    it(`is refused where "${cause}"`, () => {
      expect(() => read(body)).to.throw(UsageError, cause);
    });
  }

  it("counts a rule's background towards that rule alone", () => {
    const rule = `Rule: r\nBackground:\n${'* a\n'.repeat(4999)}Scenario: s\n* a\n`;
    expect(read(rule + rule).scenarios.map(({ steps }) => steps.length)).to.eql([5000, 5000]);
  });

  for (const parallel of ['1', '2']) {
    it(`may have a long unknown step, with --parallel ${parallel}`, async () => {
      const long = ['no such ', '1 '].map((words) => `Given ${words.repeat(1200)}`);
      const user = userWith(scenario('long', long), scenario('short', ['Given 5 apples']));
      const { status, stdout } = await user.prim(
        'run',
        'mine',
        '--parallel',
        parallel,
        '-f',
        'snippets',
      );
      expect([status, user.report().scenarios[0].message]).to.satisfy(
        ([code, message]) => code === 1 && message.startsWith('Unknown step'),
      );
      expect(stdout).to.include("Given('{int} apples'");
    });
  }
});

describe('what is nested too deep', { concurrency: 2 }, () => {
  const json = `${'{"a":'.repeat(10_000)}1${'}'.repeat(10_000)}`;
  for (const [what, words, cause] of [
    ['--tags', ['run', 'mine', '-t', `${'not '.repeat(20_000)}@a`], 'too long or too deep'],
    [
      '--format-options',
      ['run', 'mine', '-f', 'json', '--format-options', json],
      '100 levels deep',
    ],
    ['a config file', ['run', '--config', 'deep.json'], '100 levels deep'],
    ['a criteria.json', ['compare', 'deep.json', 'deep.json'], '100 levels deep'],
  ]) {
    it(`is named in ${what}`, async () => {
      const user = userWith(passing());
      user.write('deep.json', json);
      const { status, stderr } = await user.prim(...words);
      expect(status).to.equal(2);
      expect(stderr)
        .to.match(/^error: .{1,400}\n$/)
        .and.include(cause);
    });
  }
});

describe('a criteria.json', () => {
  it('is refused at its first bad entry, in little memory', async () => {
    const head = '"version":1,"implementation":null,"rules":"spec","partial":false';
    const user = workspace({
      'a.json': `{${head},"conclusion":"conforms","problems":[],"criteria":[${'{},'.repeat(3e5)}{}]}`,
    });
    const words = ['--max-old-space-size=128', MAIN, 'compare', 'a.json', 'a.json'];
    const { status, stderr } = await user.exec(process.execPath, ...words);
    expect(status).to.equal(2);
    expect(stderr).to.include('a.json: it is not a criteria.json of prim run: criteria.0.code');
  });

  it('has a limit on its values, among which the insides of a text do not count', () => {
    const commas = '0,'.repeat(2e6);
    expect(() => parseStoredReport('a', `[${commas}0]`)).to.throw(UsageError, 'too many values');
    expect(() => parseStoredReport('a', `["\\"${commas}"]`)).to.throw(UsageError, 'not a criteria');
  });
});
