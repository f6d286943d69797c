import type {
  CriterionResult,
  RunResult,
  ScenarioResult,
  StepResult,
} from '../../src/verdict/run-result.js';
import type { Frame, ScenarioRecord } from '../../src/verdict/scenario-record.js';
import type { Bound } from '../../src/protocol/messages.js';
import { judgeRequirements } from '../../src/verdict/judgements.js';
import { file } from '../../src/verdict/findings/filing.js';
import { problems } from '../../src/verdict/result.js';
import { withVerdict } from '../../src/verdict/verdict.js';
import { htmlPages } from '../../src/report/html/index.js';
import { objection, PROVENANCE } from '../verdict/fixtures.js';

export const htmlReport = (result: RunResult): string => htmlPages(result)['index.html'];

export function bound(horizon: number, min: number, max: number): Bound {
  return {
    trigger: { kind: 'model-based', horizon: `${horizon}`, probability: '0.99', extension: '60' },
    reference: '100',
    min: `${min}`,
    max: `${max}`,
  };
}

export function frame(step: number, timeSeconds: number, rest: Partial<Frame> = {}): Frame {
  return { step, market: 'BTC', timeSeconds, mode: 'continuous', bounds: [], trades: [], ...rest };
}

export const trade = (timeSeconds: number, price: number) => ({
  timeSeconds,
  price: `${price}`,
  size: '1',
});

export function priceAuction(start: number, end: number, price: number): Partial<Frame> {
  return {
    mode: 'auction',
    auction: { cause: 'price', start: `${start}`, end: `${end}`, indicativePrice: `${price}` },
  };
}

/** Opens at 100, halts at 112, is extended once, and uncrosses during a wait of two days. */
export const HALT: Frame[] = [
  frame(0, 0, { mode: 'auction', auction: { cause: 'opening', start: '0', end: '1' } }),
  frame(1, 2, {
    markPrice: '100',
    trades: [trade(2, 100)],
    bounds: [bound(60, 95, 105), bound(3600, 90, 110)],
  }),
  frame(2, 2, {
    markPrice: '100',
    bounds: [bound(3600, 90, 110)],
    ...priceAuction(2, 62, 112),
  }),
  frame(3, 63, { markPrice: '100', ...priceAuction(2, 122, 112) }),
  frame(4, 172_863, {
    markPrice: '112',
    trades: [trade(123, 112)],
    bounds: [bound(60, 107, 117), bound(3600, 101, 123)],
  }),
];

export function record(rest: Partial<ScenarioRecord> = {}): ScenarioRecord {
  return { checks: 1, usedVegaSteps: false, notModelled: [], frames: HALT, ...rest };
}

function steps(lastStatus: StepResult['status']): StepResult[] {
  const table = [
    ['order', 'side', 'size', 'price', 'time in force', 'party', 'expires'],
    ['bid', 'buy', '1', '112', 'GTT', 'someone with a long name', '1h'],
  ];
  return [
    { keyword: 'Given', text: 'a market' },
    { keyword: 'And', text: 'the market opened at 100' },
    { keyword: 'When', text: 'these orders arrive:', table },
    { keyword: 'And', text: '61s pass' },
    { keyword: 'And', text: '2d pass' },
    { keyword: 'Then', text: 'the mark price is 112', status: lastStatus },
  ].map((step, index) => ({ line: index + 4, status: 'passed', ...step }));
}

export function scenario(name: string, rest: Partial<ScenarioResult> = {}): ScenarioResult {
  const { outcome = 'passed' } = rest;
  return {
    feature: 'Halts',
    name,
    uri: 'features/halts.feature',
    line: 3,
    tags: [],
    criteria: [],
    decision: false,
    protections: [],
    outcome,
    durationSeconds: 0.01,
    steps: steps(outcome === 'passed' ? 'passed' : 'failed'),
    record: record(),
    ...rest,
  };
}

export function criterion(
  number: string,
  verdict: CriterionResult['verdict'],
  scenarios: ScenarioResult[],
  rest: Partial<CriterionResult> = {},
): CriterionResult {
  const summary = `What criterion ${number} demands of a market.`;
  const about = { code: `0032-PRIM-${number}`, summary, product: 'future', requirements: [] };
  return { ...about, verdict, scenarios, objections: [], findings: [], ...rest };
}

export function run(rest: Partial<RunResult> = {}): RunResult {
  const { criteria = [], protections = [], decisions = [], scenarios = [] } = rest;
  const grouped = [...criteria, ...protections].flatMap((group) => group.scenarios);
  const all = [...new Set([...grouped, ...decisions, ...scenarios])];
  const shortfalls = { scenarios: all, objections: rest.objections ?? [] };
  const { findings } = file(shortfalls, { repeat: (place) => `prim run ${place}` });
  // The page finds a scenario by its identity, which filing does not keep.
  const original = ({ steps }) => all.find((each) => each.steps === steps);
  return withVerdict({
    source: 'run',
    judged: 1,
    provenance: PROVENANCE,
    implementation: { protocol: '1', name: 'venue', version: '2.0', capabilities: [] },
    rules: 'spec',
    partial: false,
    grounds: [],
    reservations: [],
    scope: [],
    warnings: [],
    objections: [],
    findings: findings.map((each) => ({ ...each, scenarios: each.scenarios.map(original) })),
    requirements: judgeRequirements(shortfalls, findings, rest.exploration?.tested),
    decisionsGate: false,
    criteria,
    protections,
    decisions,
    ...rest,
    scenarios: all,
  });
}

const PIXEL = 'R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==';
const STORY = [
  { step: 1, market: 'BTC', timeSeconds: 2, weight: 'detail', text: 'The range is 95 to 105.' },
  { step: 2, market: 'BTC', timeSeconds: 2, weight: 'turn', text: '112 broke the 60s trigger.' },
];

/** A run with every verdict and outcome in it. */
export function mixedRun(): RunResult {
  const shared = scenario('Counts for two criteria');
  const failed = scenario('The auction ends at the new price', {
    outcome: 'failed',
    example: 'product = spot',
    message: 'The mark price: expected 112, but saw 100\nMarket "BTC" is open',
    record: record({ mismatch: { expected: '112', actual: '100' }, story: STORY }),
    tags: ['@shows:auction-end'],
    featureDescription: 'Around 100 the trigger allows 95 to 105.',
    description: 'The book stays crossed.',
    attachments: [
      { mediaType: 'text/plain', body: 'order 17', isBase64: false },
      { mediaType: 'image/gif', fileName: 'book.gif', body: PIXEL, isBase64: true },
      { mediaType: 'application/zip', fileName: 'logs.zip', body: 'UEs=', isBase64: true },
    ],
  });
  const objected = objection('triggers-queried', ['spot'], { criteria: ['0032-PRIM-022'] });
  const unsupported = scenario('Needs an oracle', {
    outcome: 'unsupported',
    knownFailure: 'No oracles yet',
    record: record({ unsupported: 'mark-price-median', frames: [] }),
  });
  const broken = scenario('Meets a crash', { outcome: 'driver-fault', message: 'Exit code 9.' });
  const money = scenario('Moves money', { record: record({ notModelled: ['fees', 'fees'] }) });
  return run({
    exploration: {
      seed: 7,
      flows: 30,
      tested: { 'triggers-queried': 9, 'atomic-check': 4 },
      limits: ['a tau over 1'],
    },
    objections: [objected],
    grounds: problems('breach', 'One.', 'Two.', 'Three.', 'Four.', 'Five.'),
    criteria: [
      criterion('001', 'passed', [scenario('An order halts the market')], {
        twin: '0032-PRIM-022',
      }),
      criterion('003', 'passed', [shared]),
      criterion('005', 'unsupported', [unsupported], { knownFailure: 'No oracles yet' }),
      criterion('006', 'inconclusive', [broken, scenario('Too late', { outcome: 'not-run' })]),
      criterion('007', 'uncovered', []),
      criterion('022', 'failed', [failed, shared], {
        product: 'spot',
        twin: '0032-PRIM-001',
        requirements: ['triggers-queried'],
        objections: [objected],
      }),
      criterion('039', 'not-applicable', []),
    ],
    protections: [
      { name: 'margin', summary: 'Orders need margin.', verdict: 'passed', scenarios: [money] },
    ],
    decisions: [scenario('Bounds round inwards', { decision: true })],
    scenarios: [scenario('Belongs nowhere')],
  });
}

/** A run in which every text that a user or a driver can choose is `text`. */
export function runNamed(text: string): RunResult {
  const step = { keyword: text, text, line: 1, message: text };
  const named = (outcome: ScenarioResult['outcome']) =>
    scenario(text, {
      outcome,
      feature: text,
      example: text,
      uri: text,
      tags: [text],
      message: text,
      knownFailure: text,
      featureDescription: text,
      description: text,
      attachments: [false, true].map((isBase64) => ({
        mediaType: text,
        fileName: text,
        body: text,
        isBase64,
      })),
      steps: [
        { ...step, status: 'passed', table: [[text]] },
        { ...step, status: 'failed', docString: text },
      ],
      record: record({
        notModelled: [text],
        story: [{ step: 0, market: text, timeSeconds: 0, weight: 'turn', text }],
        mismatch: { expected: text, actual: text },
        frames: [...HALT, ...HALT.map((each) => ({ ...each, market: text }))],
      }),
    });
  const judged = { verdict: 'failed', knownFailure: text, summary: text } as const;
  return run({
    implementation: { protocol: '1', name: text, version: text, capabilities: [] },
    grounds: problems('breach', text),
    warnings: [text],
    provenance: { ...PROVENANCE, commit: text, command: text, config: text },
    exploration: { seed: 1, flows: 1, tested: {}, limits: [text] },
    objections: [
      objection('atomic-check', [], {
        message: text,
        market: text,
        price: text,
        feature: text,
        featureFile: text,
        steps: [text],
        criteria: [],
      }),
    ],
    criteria: [criterion('001', 'failed', [named('failed')], judged)],
    protections: [{ ...judged, name: text, scenarios: [named('driver-fault')] }],
    decisions: [named('failed')],
    scenarios: [named('failed'), { ...named('failed'), knownFailure: undefined }],
  });
}
