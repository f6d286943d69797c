import type { Rules } from './rules.js';
import { spec, spec2023 } from './spec.js';
import { vega } from './vega.js';

export const ruleSets = {
  spec,
  'spec-2023': spec2023,
  'vega-0.79': vega,
} as const satisfies Record<string, Rules>;
