// Mistakes that a venue could keep through ordinary testing. They were written from the spec, with
// no sight of the referee or its flows, so that they are a fair measure of it.
import { leaks } from './leaks.js';
import { narrowNumbers } from './narrow-numbers.js';
import { onePath } from './one-path.js';
import { oneShape } from './one-shape.js';
import { takenForDecisions } from './taken-for-decisions.js';

export const subtle = [leaks, narrowNumbers, onePath, oneShape, takenForDecisions];
