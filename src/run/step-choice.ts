// Which of a user's files are loaded depends on our vocabulary, and Cucumber takes definitions only
// while it loads them. So the loader pauses here, between our steps and theirs.

let onVocabulary: () => void;
let onChoice: (files: readonly string[]) => void;

export const vocabularyLoaded = new Promise<void>((resolve) => (onVocabulary = resolve));
const choice = new Promise<readonly string[]>((resolve) => (onChoice = resolve));

export function chooseStepFiles(files: readonly string[]): void {
  // The environment is what reaches parallel workers.
  process.env.PRIM_STEP_FILES = JSON.stringify(files);
  onChoice(files);
}

export async function chosenStepFiles(): Promise<readonly string[]> {
  onVocabulary();
  return isWorker() ? (JSON.parse(process.env.PRIM_STEP_FILES ?? '[]') as string[]) : choice;
}

export function isWorker(): boolean {
  return process.env.CUCUMBER_WORKER_ID !== undefined && process.send !== undefined;
}
