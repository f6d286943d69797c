import { describe, it } from 'node:test';
import { expect } from 'chai';
import { driverOf } from '../../src/audit/faults/driver.js';
import { TestBed } from '../../src/audit/faults/test-bed.js';
import { describeFailure } from '../../src/audit/faults/trial.js';
import { otherDecisions } from './other-decisions.js';

const isCriterion = ({ criteria }) => criteria.length > 0;
const isDecision = ({ decision }) => decision;
const bed = await TestBed.prepare((about) => isCriterion(about) || isDecision(about));

describe('the criteria demand no more than the spec, so they pass an engine that', () => {
  for (const [name, variation] of Object.entries(otherDecisions)) {
    it(name, async () => {
      const driver = driverOf({ name, ...variation });
      expect((await bed.failuresOf(driver, isCriterion)).map(describeFailure)).to.eql([]);
      // Otherwise the engine might be the reference in all but name.
      expect(await bed.noticesDifference(driver), 'differs from the reference').to.equal(true);
    });
  }
});
