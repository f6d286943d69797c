import type { Rules } from './rules.js';
import { spec2023 } from './spec-2023.js';
import { spec } from './spec.js';
import { vega } from './vega.js';

export const ruleSets = {
  spec,
  'spec-2023': spec2023,
  'vega-0.79': vega,
} as const satisfies Record<string, Rules>;
