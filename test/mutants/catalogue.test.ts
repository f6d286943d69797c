import { it } from 'node:test';
import { expect } from 'chai';
import { mutants, venues } from '../../src/mutants/catalogue.js';
import driverNamed, { driverOf } from '../../src/mutants/driver.js';
import { TestBed } from '../../src/mutants/test-bed.js';
import { failuresOf } from './failures.js';

it('gives each mutant and right venue a name of its own', () => {
  const names = venues.map(({ name }) => name);
  expect([...new Set(names)]).to.eql(names);
});

it('says of each mutant which requirement or protection it breaks', () => {
  const unowned = mutants.filter(({ requirement, protection }) => !requirement && !protection);
  expect(unowned.map(({ name }) => name)).to.eql([]);
});

it('finds the criterion of each mutant whose name starts with a number', () => {
  const strays = mutants.filter(({ name, criteria }) => /^\d/.test(name) && criteria.length === 0);
  expect(strays.map(({ name }) => name)).to.eql([]);
});

const bed = await TestBed.prepare(({ uri }) => /003-023|rules\/markets/.test(uri));

it("confines a twin's mutant to its own product", async () => {
  const failingOn = async (name) => {
    const failures = await failuresOf(
      bed,
      driverNamed(name),
      ({ criteria }) => criteria.length > 0,
    );
    return [...new Set(failures.flatMap(({ criteria }) => criteria))];
  };
  expect(await failingOn('003-ioc-starts-auction')).to.eql(['0032-PRIM-003']);
  expect(await failingOn('023-ioc-starts-auction')).to.eql(['0032-PRIM-023']);
});

it('changes nothing by keeping the two products apart', async () => {
  expect(await bed.noticesDifference(driverOf({ name: 'sound', product: 'spot' }))).to.equal(false);
});
