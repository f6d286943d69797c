// The whole suite over the protocol, against the same engine in the same process.
import { inScratchFolder, inTurns, measure } from './processes.js';

const ROUNDS = 5;

export default function benchmarkDriver() {
  return inScratchFolder((folder) => {
    const run = (flags) => () =>
      measure(['dist/src/cli/main.js', 'run', '--explore', '0', '--reports', folder, ...flags]);
    const [served, inProcess] = inTurns(ROUNDS, [run(['--driver', 'prim serve']), run([])]);
    return [
      {
        what: '`prim run --driver "prim serve"`, against the run in process',
        ratio: served.seconds / inProcess.seconds,
        detail: `${served.seconds.toFixed(2)} s against ${inProcess.seconds.toFixed(2)} s elapsed`,
      },
    ];
  });
}
