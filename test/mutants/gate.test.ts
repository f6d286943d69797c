import { describe, it } from 'node:test';
import { expect } from 'chai';
import { venueNamed } from '../../src/mutants/catalogue.js';
import { gate } from '../../src/mutants/gate.js';
import { TestBed } from '../../src/mutants/test-bed.js';
import { replying } from '../../src/mutants/variations.js';

// The criteria alone are enough for a run to conform.
const bed = await TestBed.prepare(({ uri }) => uri.startsWith('features/criteria/'));

describe('a venue counts against the suite', () => {
  it('if a scenario fails it, or the referee objects', async () => {
    const problems = await gate(venueNamed('006-no-lower-bound'), bed, 20);
    expect(problems.join('\n'))
      .to.include('failed features/criteria/006-025')
      .and.include('met an objection under transaction-checked');
  });

  it('if it answers as the reference does, but lacks what a criterion needs', async () => {
    const lacking = replying((reply) =>
      reply.capabilities ? { ...reply, capabilities: [] } : reply,
    );
    const [problem] = await gate({ name: 'lacking', ...lacking }, bed, 0);
    expect(problem).to.include('needed a capability');
  });

  it('if it is the reference in all but name', async () => {
    expect(await gate({ name: 'same' }, bed, 2)).to.eql([
      'never answered otherwise than the reference, so it shows nothing',
    ]);
  });
});
