// What a scenario's author is told when a step is wrong, or the venue is.
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { exampleOf, ours, run, written } from './scenarios.js';

/** Valid prices are 950 to 1050, at 3s. */
const OPENED = `Given a future market with moves of 50 down and 50 up and the triggers:
  | horizon | probability | extension |
  | 1h      | 0.99        | 60s       |
  And the market opened at 1000`;
const orders = (...rows) => ['When these orders arrive:', ...rows].join('\n');
const OFF_TICK = orders('| side | size | price |', '| buy | 1 | 990.001 |');
const UNEXPECTED = /expected accepted, but saw refused as off-tick/;

/** Each case is its name, its steps after the opening, and what the failure must say. */
const groups = {
  'what is unknown fails, with the nearest that is known': [
    [
      'a phrase',
      'Then the market trades continously',
      'Did you mean:\n  Then the market trades continuously',
    ],
    [
      'a phrase with values',
      'Then the mark prise is 7',
      'Did you mean:\n  Then the mark price is 7',
    ],
    [
      'a column',
      'Then the bounds are:\n| horizon | maks |\n| 1h | 1050 |',
      '"maks". The nearest known one is "max"',
    ],
    [
      'a cell',
      orders('| side | size | price |', '| buyy | 1 | 990 |'),
      /Row 1, column "side".*is "buy"/,
    ],
    ['a cause', 'Then the market is in a prise auction', 'The nearest known one is "price"'],
    [
      'a reason',
      `${OFF_TICK}\nThen it is refused as of-tick`,
      'The nearest known one is "off-tick"',
    ],
    [
      'a status',
      'Then the order "buy-2" has the status filed',
      'The nearest known one is "filled"',
    ],
    ['an order', 'Then the order "buy2" has the status filled', 'The nearest known one is "buy-2"'],
    ['a product', 'Given a futur market with volatility 1 and no triggers', 'is "future"'],
    ['a market', 'When we turn to the market "11"', 'The nearest known one is "1"'],
  ],
  "a table's summary compares like with like": [
    [
      'rows in another order',
      `When the triggers are changed to:
        | horizon | probability | extension |
        | 1h      | 0.99        | 60s       |
        | 2h      | 0.99        | 60s       |
      Then the bounds are:\n| horizon | max |\n| 2h | 1 |\n| 1h | 2 |`,
      'expected horizon 7200s, max 1, but saw horizon 7200s, max 1050',
    ],
  ],
  'what cannot be read fails': [
    ['a price with a comma', 'Then the mark price is 10,5', '"10,5" is not a plain decimal'],
    ['a duration with no unit', 'When 60 pass', '"60" is not a duration'],
    ['a duration with a strange unit', 'When 5months pass', '"5months" is not a duration'],
    [
      'a column given twice',
      'Then the bounds are:\n| max | max |\n| 1 | 1050 |',
      '"max" is there twice',
    ],
    [
      'a column that every object has',
      'Then the bounds are:\n| constructor |\n| |',
      'Unknown column',
    ],
    ['a table with no rows', 'Then the new trades are:\n| price |', 'a header but no rows'],
    ['a table left out', 'Then the new trades are:', 'This step needs a table'],
    ['text for a table', 'Then the new trades are:\n"""\nnone\n"""', 'This step needs a table'],
    [
      'a table that would be ignored',
      'Then there are no new trades\n| price |\n| 1 |',
      'takes no table',
    ],
    [
      'settings that no market takes',
      'Given the next market has:\n| tick |\n| 1 |\nThen the book is empty',
      'after the last one',
    ],
  ],
  'a refusal that is not expected fails': [
    ['before a check', `${OFF_TICK}\nThen the book is empty`, UNEXPECTED],
    ['before an action', `${OFF_TICK}\nWhen 1s passes\nThen the book is empty`, UNEXPECTED],
    ['at the end', `Then the book is empty\n${OFF_TICK}`, UNEXPECTED],
    ['in an earlier row', `${OFF_TICK}\n| buy | 1 | 990 |\nThen it is accepted`, UNEXPECTED],
    [
      'although the last row is refused too',
      `${OFF_TICK}\n| buy | 1 | 990.001 |\nThen it is refused as off-tick`,
      UNEXPECTED,
    ],
    ['within a check', 'Then a trade at 1000.001 goes through', UNEXPECTED],
    ['of time', 'When -1s pass\nThen the book is empty', 'refused as time-went-back'],
  ],
  'an outcome is judged once, by the next step': [
    [
      'not twice',
      `${OFF_TICK}\nThen it is refused as off-tick\nAnd it is accepted`,
      'made no request',
    ],
    [
      'not later',
      'When a buyer and a seller meet at 1000\nAnd 1s passes\nThen it is accepted',
      'made no request',
    ],
  ],
  'a check fails just past its edge': [
    [
      'a trade over the bound',
      'Then a trade at 1050 goes through\nAnd a trade at 1050.01 goes through',
      /expected continuous, but saw price auction of 60s/,
    ],
    [
      'a trade at another price',
      `${orders('| side | size | price |', '| sell | 1 | 1005 |')}\nThen a trade at 1010 goes through`,
      /expected 1 at 1010, but saw 1 at 1005/,
    ],
    [
      'a tolerance, below',
      'Then the bounds are, to within 0.5:\n| min |\n| 949.5 |\nAnd the bounds are, to within 0.5:\n| min |\n| 949.49 |',
      '949.49',
    ],
    [
      'a tolerance, above',
      'Then the bounds are, to within 0.5:\n| max |\n| 1050.5 |\nAnd the bounds are, to within 0.5:\n| max |\n| 1050.51 |',
      '1050.51',
    ],
    [
      'a total with a trade besides',
      'When a buyer and a seller meet at 1000\nAnd a buyer and a seller meet at 1001\nThen the new trades total 1 at 1000',
      '1 at 1000, 1 at 1001',
    ],
    [
      'a trade that was seen before',
      'Then a trade at 1000 goes through\nAnd the new trades total 1 at 1000',
      /but saw none/,
    ],
    [
      'a status that the order had before',
      'Then the order "sell-1" has the status active',
      /but saw filled/,
    ],
    [
      'an auction that has an end',
      'When a buyer and a seller meet at 1100\nThen the market is in a price auction with no set end',
      /but saw price auction of 60s/,
    ],
  ],
  'a failure shows expected, actual, time, mode and bounds': [
    [
      'for a value',
      'When 2s pass\nThen the mark price is 1001',
      [
        'The mark price: expected 1001, but saw 1000',
        'Market "1" at 5s: continuous, mark price 1000',
        '  950 to 1050 around 1000, by the 1h trigger (probability 0.99)',
      ].join('\n'),
    ],
    [
      'for a table',
      'When a buyer and a seller meet at 1100\nThen the book is:\n| side | price |\n| buy | 1100 |',
      [
        'The book: expected 1 row, but saw 2 rows',
        '  expected:',
        '    | side | price |',
        '    | buy  | 1100  |',
        '  actual:  ',
        '    | side | price |',
        '    | buy  | 1100  |',
        '    | sell | 1100  |',
        'A trade at 1100 breaks the 1h trigger (probability 0.99), which allows 950 to 1050 around the reference 1000. A price auction of 60s starts, until 63s.',
        'The price auction lasts 60s, and 0s have passed: 60s are left.',
        'Market "1" at 3s: price auction of 60s since 3s, mark price 1000',
      ].join('\n'),
    ],
  ],
};

// Each table's example, with one more column whose name is a slip for its first.
groups['no table passes over an unknown column'] = ours
  .map(exampleOf)
  .filter(({ table }) => table)
  .map(({ text, table }) => {
    const [[first]] = table;
    const wider = table.map((row, index) => [...row, index === 0 ? `${first}x` : '']);
    return [
      text,
      written({ text, table: wider }),
      `"${first}x". The nearest known one is "${first}"`,
    ];
  });

const cases = Object.values(groups).flat();
const results = await run(cases.map(([, steps]) => `${OPENED}\n${steps}`));

for (const [title, group] of Object.entries(groups)) {
  describe(title, () => {
    for (const each of group) {
      const [name, , said] = each;
      it(name, () => {
        const { outcome, message, steps } = results[cases.indexOf(each)];
        expect(outcome).to.equal('failed');
        expect(steps.slice(0, 2).map(({ status }) => status)).to.eql(['passed', 'passed']);
        if (said instanceof RegExp) expect(message).to.match(said);
        else expect(message).to.include(said);
      });
    }
  });
}
