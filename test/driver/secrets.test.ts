import { expect } from 'chai';
import { it } from 'node:test';
import { redactedCommand, redactedWords } from '../../src/driver/links/secrets.js';

it('a recorded command keeps everything but headers, credentials and queries', () => {
  const cases = [
    ['https://ann:pw@venue:8/v1?key=k#f', 'https://***@venue:8/v1?***'],
    ['--driver=http://token@venue', '--driver=http://***@venue'],
    ["http://ann:p w'/@d@venue/", 'http://***@venue/'],
    ['http://ann:p?w@venue/', 'http://***'],
    ['http://venue/?mail=a@b&key=k', 'http://***'],
    ['--header=X-Key: a b', '--header=X-Key: ***'],
    ['proxy "ws://a:pw@venue?k" -v', 'proxy "ws://***@venue?***" -v'],
    ['proxy -H "X-Key: a b" --header=B:c -v', "proxy -H 'X-Key: ***' --header='B: ***' -v"],
    ['http://venue:8/v1', 'http://venue:8/v1'],
    ['python3 my-Home/adapter.py', 'python3 my-Home/adapter.py'],
  ];
  expect(redactedWords(cases.map(([word]) => word))).to.deep.equal(cases.map(([, shown]) => shown));
  const words = ['prim', '--header', 'A: b', '--header', 'no name', '--tags', 'not @a'];
  expect(redactedCommand(words)).to.equal("prim --header 'A: ***' --header '***' --tags 'not @a'");
});
