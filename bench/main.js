// Runs the benchmarks named on the command line, or all. Exits 1 if a target is missed.
const BENCHMARKS = [
  'orders',
  'replay',
  'check',
  'tables',
  'installed-run',
  'driver',
  'watch',
  'report',
];

const chosen = process.argv.length > 2 ? process.argv.slice(2) : BENCHMARKS;
const unknown = chosen.find((name) => !BENCHMARKS.includes(name));
if (unknown) {
  console.error(`Unknown benchmark "${unknown}". There are: ${BENCHMARKS.join(', ')}.`);
  process.exit(2);
}

for (const name of chosen) {
  const { default: benchmark } = await import(`./${name}.js`);
  for (const { what, ratio, target, atMost, detail } of await benchmark()) {
    const isMet = target === undefined || (atMost ? ratio <= target : ratio >= target);
    const aim =
      target === undefined
        ? 'no target'
        : `${target} ${atMost ? 'at most' : 'or more'}: ${isMet ? 'met' : 'MISSED'}`;
    console.log(`${what}\n  ${ratio.toFixed(2)} times (${aim}). ${detail}`);
    if (!isMet) process.exitCode = 1;
  }
}
