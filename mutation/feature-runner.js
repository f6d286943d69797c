// A Stryker test runner whose tests are the shipped scenarios. One process tries every mutant, each
// on the scenarios that reach it, and stops at the first that fails.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { INSTRUMENTER_CONSTANTS } from '@stryker-mutator/api/core';
import { declareFactoryPlugin, PluginKind } from '@stryker-mutator/api/plugin';
import { DryRunStatus, MutantRunStatus, TestStatus } from '@stryker-mutator/api/test-runner';

/** What the instrumented engine reads and writes. */
const stryker = (globalThis[INSTRUMENTER_CONSTANTS.NAMESPACE] ??= {});

/** Stryker works in a copy of the project, which is the current folder. */
const fromSandbox = (module) => import(pathToFileURL(resolve(`dist/src/${module}.js`)).href);

class FeatureRunner {
  /** By id. The latest to have killed a mutant come first, since neighbours die alike. */
  tests = new Map();

  capabilities() {
    return { reloadEnvironment: false };
  }

  /** Each scenario runs under the first rule set that it applies to. */
  async init() {
    const { TestBed } = await fromSandbox('mutants/test-bed');
    const { referenceDriver } = await fromSandbox('driver/reference/driver');
    const { RULE_SETS } = await fromSandbox('protocol/terms');
    const idOf = ({ uri, line }) => `${uri}:${line}`;
    for (const rules of RULE_SETS) {
      const bed = await TestBed.prepare((about) => !this.tests.has(idOf(about)), rules);
      for (const [index, about] of bed.scenarios.entries()) {
        const run = () => bed.resultsOf(referenceDriver(rules), (each) => each === about);
        this.tests.set(idOf(about), { baseline: bed.baseline[index], run });
      }
    }
  }

  async dryRun() {
    const mutantCoverage = Object.assign(stryker.mutantCoverage, { static: {}, perTest: {} });
    const tests = [];
    for (const [id, { baseline, run }] of this.tests) {
      stryker.currentTestId = id;
      await run();
      tests.push({
        id,
        name: `${id} ${baseline.name}`,
        timeSpentMs: baseline.durationSeconds * 1000,
        status: baseline.outcome === 'passed' ? TestStatus.Success : TestStatus.Failed,
        failureMessage: baseline.message,
      });
    }
    stryker.currentTestId = undefined;
    return { status: DryRunStatus.Complete, tests, mutantCoverage };
  }

  async mutantRun({ activeMutant, testFilter, hitLimit }) {
    const reaching = new Set(testFilter ?? this.tests.keys());
    let nrOfTests = 0;
    Object.assign(stryker, { activeMutant: activeMutant.id, hitLimit });
    for (const [id, test] of this.tests) {
      if (!reaching.has(id)) continue;
      nrOfTests++;
      stryker.hitCount = 0;
      const [{ outcome, message }] = await test.run();
      if (stryker.hitCount > hitLimit) return { status: MutantRunStatus.Timeout };
      if (outcome === 'passed') continue;
      this.tests = new Map([[id, test], ...this.tests]);
      const failureMessage = `${outcome}: ${message}`;
      return { status: MutantRunStatus.Killed, killedBy: [id], failureMessage, nrOfTests };
    }
    return { status: MutantRunStatus.Survived, nrOfTests };
  }
}

const createRunner = Object.assign(() => new FeatureRunner(), { inject: [] });

export const strykerPlugins = [
  declareFactoryPlugin(PluginKind.TestRunner, 'features', createRunner),
];
