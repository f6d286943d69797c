// The shipped scenarios against the catalogue of requirements, in both directions.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { CODE_PREFIX } from '../../src/spec/criteria.js';
import { openPointsOf, requirementsOf, runsUnder } from '../../src/verdict/tags.js';
import { OPEN_POINT_NAMES } from '../../src/spec/open-points.js';
import { REQUIREMENT_NAMES, requirements } from '../../src/spec/requirements.js';
import { readFeatureFile } from '../../src/run/feature-file.js';

const scenarios = readdirSync('features', { recursive: true })
  .filter((path) => path.endsWith('.feature'))
  .flatMap((path) => readFeatureFile(join('features', path)).scenarios)
  .map(({ about }) => about);
const gating = scenarios.filter(({ decision }) => !decision);
const decisions = scenarios.filter(({ decision }) => decision);
const ordinary = gating.filter(({ tags }) => runsUnder('spec', tags) && !tags.includes('@extreme'));

const placesOf = (some) => some.map(({ uri, line }) => `${uri}:${line}`);

describe('the shipped scenarios', () => {
  it('name a requirement if they gate on price monitoring', () => {
    const untagged = gating
      .filter(({ protections, tags }) => !protections.length && !tags.includes('@rules:vega-0.79'))
      .filter(({ tags }) => requirementsOf(tags).length === 0);
    expect(placesOf(untagged)).to.eql([]);
  });

  it('name an open point if they are decisions', () => {
    expect(placesOf(decisions.filter(({ tags }) => openPointsOf(tags).length === 0))).to.eql([]);
  });

  it('name nothing unknown, no open point if they gate, and no requirement if they do not', () => {
    const strays = (some, known) =>
      some.flatMap(({ uri, tags }) =>
        tags
          .filter((tag) => /^@(shows|open):/.test(tag) && !known.includes(tag))
          .map((tag) => `${uri}: ${tag}`),
      );
    const shown = REQUIREMENT_NAMES.map((name) => `@shows:${name}`);
    const open = OPEN_POINT_NAMES.map((name) => `@open:${name}`);
    expect([...strays(gating, shown), ...strays(decisions, open)]).to.eql([]);
  });

  it('show every requirement on ordinary values', () => {
    const shown = new Set(ordinary.flatMap(({ tags }) => requirementsOf(tags)));
    expect([...shown]).to.have.members(REQUIREMENT_NAMES);
  });

  it('show a requirement under each criterion that it serves', () => {
    const missing = REQUIREMENT_NAMES.flatMap((name) => {
      const showing = ordinary.filter(({ tags }) => requirementsOf(tags).includes(name));
      return requirements[name].criteria
        .map((number) => CODE_PREFIX + String(number).padStart(3, '0'))
        .filter((code) => !showing.some(({ criteria }) => criteria.includes(code)))
        .map((code) => `${name} under ${code}`);
    });
    expect(missing).to.eql([]);
  });
});
