// Where exploration keeps its features. A run may have been given those of an earlier one.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { explainingErrors } from '../../text/inputs.js';
import { Inputs, writeWhole } from '../../text/outputs.js';
import { REQUIREMENT_NAMES, type RequirementName } from '../../spec/requirements.js';

export class FeatureFolder {
  constructor(
    private readonly folder: string,
    private readonly inputs = new Inputs(),
  ) {}

  /** Removes what an earlier search wrote. */
  clear(): void {
    for (const name of [...REQUIREMENT_NAMES, 'driver-fault']) {
      const file = this.fileFor(name);
      if (existsSync(file) && !this.inputs.has(file)) explainingErrors(file, () => rmSync(file));
    }
  }

  /** Answers the file's path, which has a number if the plain name holds something else. */
  write(name: RequirementName | 'driver-fault', feature: string): string {
    for (let number = 1; ; number++) {
      const file = this.fileFor(number === 1 ? name : `${name}-${number}`);
      if (!existsSync(file)) writeWhole(file, feature);
      else if (explainingErrors(file, () => readFileSync(file, 'utf8')) !== feature) continue;
      return file;
    }
  }

  private fileFor(name: string): string {
    return join(this.folder, `${name}.feature`);
  }
}
