// The support code for `npx cucumber-js` in a clone: our steps, and the user's among them.
import { choosePath } from './find-files.js';
import { SHIPPED_FEATURES } from './locations.js';
import { chooseStepFiles } from './step-choice.js';
import { findStepFiles } from './step-files.js';

chooseStepFiles(findStepFiles([], [choosePath(SHIPPED_FEATURES)]));
await import('./step-loader.js');
