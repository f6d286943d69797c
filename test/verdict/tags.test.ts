import { it } from 'node:test';
import { expect } from 'chai';
import { criteriaOf, problemWithTag, runsUnder, tagsFor } from '../../src/verdict/tags.js';

it('refuses a tag that is nearly one of ours', () => {
  const tags = `@0032-PRIM-002 @0032-PRIM-044 @0032-PRIM-6 @0032-prim-006 @0032_PRIM_006 @PRIM-006
    @0032-PRMI-006 @0023-PRIM-006 @0032–PRIM–006 @0032-PRIM- @0032-PRIM-006, @0032-PRIM-abc
    @Decision @decisions @rules:spec2023 @rules: @Rules:spec @rule:spec @except:vega
    @protection:margins @show:reference-price @shows:refrence-price @Open:year-length @Extreme`;
  for (const tag of tags.split(/\s+/)) expect(problemWithTag(tag), tag).to.include(tag);
  expect(problemWithTag('@0032-prim-006')).to.include('did you mean @0032-PRIM-006?');
});

it("accepts our tags, and leaves a user's own alone", () => {
  const tags = `@0032-PRIM-001 @0032-PRIM-043 @decision @rules:vega-0.79 @except:spec-2023
    @protection:loss-socialisation @smoke @primary @precision @0026-AUCT-001 @owner:risk @PRIM
    @shows:atomic-check @open:year-length @extreme @shows:demo @open:JIRA-12 @external`;
  for (const tag of tags.split(/\s+/)) expect(problemWithTag(tag), tag).to.equal(undefined);
});

it('counts a decision for no criterion', () => {
  expect(criteriaOf(['@0032-PRIM-006', '@smoke'])).to.eql(['0032-PRIM-006']);
  expect(criteriaOf(['@0032-PRIM-006', '@decision'])).to.eql([]);
});

it("counts a row of Examples for its own product's twin", () => {
  const tags = ['@0032-PRIM-006', '@0032-PRIM-025', '@0032-PRIM-039'];
  expect(tagsFor('spot', tags)).to.eql(['@0032-PRIM-025', '@0032-PRIM-039']);
  expect(tagsFor('future', tags)).to.eql(['@0032-PRIM-006', '@0032-PRIM-039']);
  expect(tagsFor(undefined, tags)).to.eql(tags);
});

it('runs a scenario under the rules that its tags allow', () => {
  const rulesFor = (...tags) =>
    (['spec', 'spec-2023', 'vega-0.79'] as const).filter((rules) => runsUnder(rules, tags));
  expect(rulesFor()).to.eql(['spec', 'spec-2023', 'vega-0.79']);
  expect(rulesFor('@rules:spec', '@rules:vega-0.79')).to.eql(['spec', 'vega-0.79']);
  expect(rulesFor('@except:spec')).to.eql(['spec-2023', 'vega-0.79']);
  expect(rulesFor('@0032-PRIM-039')).to.eql(['spec', 'vega-0.79']);
  expect(rulesFor('@0032-PRIM-039', '@0032-PRIM-005')).to.have.length(3);
});
