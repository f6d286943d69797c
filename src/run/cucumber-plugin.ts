// Hands Cucumber the scenarios to run. Left to itself it reads only UTF-8, and reads it again.
import type { PlannedScenario } from '../criteria/scenarios.js';

interface Context {
  readonly options: { readonly takeScenarios: () => readonly PlannedScenario[] };
  readonly transform: (event: 'pickles:filter', transformer: () => unknown[]) => void;
}

export default {
  type: 'plugin',
  coordinator({ options, transform }: Context): void {
    transform('pickles:filter', () =>
      options.takeScenarios().map(({ gherkinDocument, pickle, about }) => ({
        gherkinDocument,
        pickle,
        location: { line: about.line },
      })),
    );
  },
};
