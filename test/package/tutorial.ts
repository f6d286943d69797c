// Follows docs/tutorial.md: runs its commands, makes its changes, and checks the output that it shows.
import { expect } from 'chai';

const PROJECT = '../my-venue';
export const outputs = [];

/** `…` stands for any part of a line, or alone for any lines. */
export function expectToShow(output, shown) {
  const literal = (text) => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
  const lines = shown.trimEnd().split('\n');
  const pattern = lines.map((line) =>
    line.trim() === '…' ? '(?:.*\\n)*?' : `${line.split('…').map(literal).join('.*')}\\n`,
  );
  expect(output).to.match(new RegExp(`^${pattern.join('')}`, 'm'), output);
}

export function tutorialSteps(clone) {
  let folder = '.';
  const blocks = {
    async sh(commands) {
      const { status, stdout, stderr } = await clone.exec('sh', '-ec', `cd ${folder}\n${commands}`);
      expect(status, stdout + stderr).to.equal(commands.includes('# exits 1') ? 1 : 0);
      outputs.push(stdout);
      folder = PROJECT;
    },
    text: (shown) => expectToShow(outputs.at(-1), shown),
    gherkin: (feature, file) => clone.write(file, feature),
    diff(diff, file) {
      const [before, after] = [/^\+.*\n/gm, /^-.*\n/gm].map((other) =>
        diff.replace(other, '').replace(/^./gm, ''),
      );
      expect(clone.read(file)).to.include(before);
      clone.write(file, clone.read(file).replace(before, after));
    },
  };

  // A block is about the file that the text named last.
  let file;
  return clone
    .read('docs/tutorial.md')
    .split('\n## ')
    .filter((section) => /^\d/.test(section))
    .map((section) => ({
      title: section.split('\n', 1)[0],
      async follow() {
        for (const [, language, block, name] of section.matchAll(
          /```(\w+)\n([^]*?)```|`(\S+\.(?:ts|json|feature))`/g,
        )) {
          if (name) file = `${PROJECT}/${name}`;
          else await blocks[language](block, file);
        }
      },
    }));
}
