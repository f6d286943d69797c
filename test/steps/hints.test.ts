import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { workspace } from '../run/workspace.js';
import { everyDialect, matchesOf, ours, steps } from './scenarios.js';

const { adviceOn, hintsFor, search } = await import('../../support/hints/index.js');
const { MEANINGS } = await import('../../support/hints/meanings.js');

const guesses = readFileSync(new URL('guesses.txt', import.meta.url), 'utf8')
  .split(/^= ?/m)
  .slice(1)
  .flatMap((group) => {
    const [heading, ...lines] = group.trimEnd().split('\n');
    return lines.map((line) => {
      const [, keyword, text] = /^(\w+) (.*)/.exec(line);
      const right = heading.split(' || ').filter(Boolean);
      return { line, right, hints: hintsFor({ keyword, text }, 'prim', steps) };
    });
  });
const advice = (type, text, neighbours = []) => adviceOn({ type, text }, neighbours, steps);

describe('the hints for an unknown step', () => {
  it('hold the right phrase for 19 guesses in 20, and have it first for 5 in 6', () => {
    const meant = guesses.filter(({ right }) => right.length > 0);
    const places = meant.map(({ right, hints }) =>
      hints.findIndex((hint) => right.includes(hint.phrase)),
    );
    const missed = meant.filter((_, index) => places[index] < 0).map(({ line }) => line);
    expect(missed.length, missed.join('\n')).to.be.at.most(meant.length / 20);
    expect(places.filter((place) => place === 0).length).to.be.at.least((meant.length * 5) / 6);
  });

  it('are none for 5 in 6 sentences on other subjects', () => {
    const others = guesses.filter(({ right }) => right.length === 0);
    const hinted = others.filter(({ hints }) => hints.length > 0).map(({ line }) => line);
    expect(hinted.length, hinted.join('\n')).to.be.at.most(others.length / 6);
    expect(advice('Action', 'I make a cup of tea')).to.include('no phrase is like it');
  });

  it('are at most three, each of them a step that runs its own phrase', () => {
    for (const { line, hints } of guesses) {
      expect(hints.length).to.be.at.most(3);
      for (const { phrase, filled } of hints) {
        const matched = matchesOf(filled.split('\n')[0]).map((match) => match.phrase);
        expect(matched, `${line}: ${filled}`).to.eql([phrase]);
      }
    }
  });

  it("carry the user's own values", () => {
    expect(advice('Outcome', 'the reference price of the 2h horizon ought to be 90')).to.include(
      '| 2h      | 90        |',
    );
    expect(advice('Context', 'a simple model that moves up 7 and down 3')).to.include(
      'moves of 3 down and 7 up',
    );
    expect(advice('Action', 'I wait 5 minutes')).to.include('Did you mean:\n  When 5 minutes pass');
    expect(advice('Outcome', 'the market should be in a price monitoring auction')).to.include(
      ':\n  Then the market is in a price auction',
    );
    expect(advice('Action', '"ann" places an IOC order to buy 7 at 1050')).to.include(
      '| ann   | buy  | 7    | 1050  | IOC           |',
    );
    expect(
      advice('Context', 'a trigger with a 30 second extension, at 95% over a horizon of 2 hours'),
    ).to.include('| 2 hours | 95%         | 30 second |');
  });

  it("keep to the file's vocabulary", () => {
    const vegas = 'the mark price should be "7" for the market "ETH"';
    const slip = 'the mark price is now "7" for market "ETH"';
    expect(advice('Outcome', slip, [vegas])).to.include(`:\n  Then ${vegas}`);
    expect(advice('Outcome', slip, ['the block ends'])).to.include(':\n  Then the mark price is 7');
    expect(advice('Outcome', slip, ['the block ends'])).to.not.include('should be');
  });

  it('know other wordings only for phrases that there are', () => {
    expect(ours.map(({ phrase }) => phrase)).to.include.members(Object.keys(MEANINGS));
  });
});

describe('prim steps', () => {
  it('searches by meaning', () => {
    const found = (words) => search(words, 'prim', steps).map(({ phrase }) => phrase);
    expect(found('wait')[0]).to.equal('{duration} pass(es)');
    expect(found('rejected')).to.include('it is refused');
    expect(found('maxUpMoveFactor')).to.include('the triggers are changed to:');
    expect(found('teapot')).to.eql([]);
  });

  it("lists the user's own steps too", async () => {
    const project = workspace({
      'features/steps/mine.js': `import { When } from 'prim-conformance/steps';
        When('a whale sells {size}', function (size) {});`,
    });
    const { stdout } = await project.prim('steps', 'selling');
    expect(stdout).to.include('a whale sells {size}').and.include('these orders arrive:');
    expect(stdout).to.not.include('the block ends');
  });

  it('has an example for each phrase with values', () => {
    expect(everyDialect.filter(({ example }) => /\{\w+\}/.test(example))).to.eql([]);
  });
});
