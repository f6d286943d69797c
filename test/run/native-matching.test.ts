import { createRequire } from 'node:module';
import { it } from 'node:test';
import { expect } from 'chai';
import { matchNatively } from '../../src/run/native-matching.js';

const fromCucumber = createRequire(createRequire(import.meta.url).resolve('@cucumber/cucumber'));
const { ExpressionFactory, ParameterTypeRegistry } = fromCucumber('@cucumber/cucumber-expressions');
const compile = (phrase) =>
  new ExpressionFactory(new ParameterTypeRegistry()).createExpression(phrase);

it("native matching finds the same values at the same places as Cucumber's own", () => {
  for (const [phrase, texts] of [
    ['{int} order(s) of {string} at {float}', ['2 orders of "é 😀" at 1.5', "1 order of '' at -3"]],
    [/^a( big)? (?:bid|(ask)) of ((\d+)s)$/, ['a bid of 5s', 'a big ask of 60s']],
  ] as const) {
    const [own, native] = [compile(phrase), compile(phrase)];
    matchNatively(native);
    expect(native.treeRegexp.match).not.to.equal(own.treeRegexp.match);
    const groups = (expression, text) => expression.match(text).map(({ group }) => group);
    for (const text of texts) expect(groups(native, text)).to.eql(groups(own, text));
    expect(native.match('something else')).to.equal(null);
  }
});
