// Fails on an import cycle between files, or between top-level folders. Imports of types and
// dynamic imports count, since they tie code together for a reader all the same.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';

const imports = ['src', 'steps', 'support']
  .flatMap((root) => readdirSync(root, { recursive: true }).map((name) => `${root}/${name}`))
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => file.endsWith('.ts'))
  .flatMap((from) =>
    ts
      .preProcessFile(readFileSync(from, 'utf8'))
      .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
      .map(({ fileName }) => ({ from, to: posix.join(from, '..', fileName.replace(/js$/, 'ts')) })),
  );

/** The imports that make the shortest cycle through each node. `nodeOf` groups files into nodes. */
function cyclesAmong(nodeOf) {
  const outwards = new Map(imports.map(({ from }) => [nodeOf(from), []]));
  for (const edge of imports) {
    if (nodeOf(edge.from) !== nodeOf(edge.to)) outwards.get(nodeOf(edge.from)).push(edge);
  }
  const cycles = new Map();
  for (const start of outwards.keys()) {
    const trails = new Map(outwards.get(start).map((edge) => [nodeOf(edge.to), [edge]]));
    // A map's loop also visits what is added to it, which makes this a breadth-first search.
    for (const [node, trail] of trails) {
      for (const edge of outwards.get(node) ?? []) {
        if (!trails.has(nodeOf(edge.to))) trails.set(nodeOf(edge.to), [...trail, edge]);
      }
    }
    const cycle = trails.get(start);
    if (cycle) cycles.set(String(cycle.map(({ from }) => nodeOf(from)).sort()), cycle);
  }
  return cycles.values();
}

const groupings = {
  files: (file) => file,
  folders: (file) => /^(?:src\/)?[^/]+/.exec(file)[0],
};
for (const [what, nodeOf] of Object.entries(groupings)) {
  for (const cycle of cyclesAmong(nodeOf)) {
    const lines = cycle.map(({ from, to }) => `  ${from} imports ${to}`);
    console.error([`An import cycle between ${what}:`, ...lines].join('\n'));
    process.exitCode = 1;
  }
}
