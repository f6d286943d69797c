// Cucumber finds where a step's values lie with a polyfill, which parses each phrase's regular
// expression again and costs a tenth of a run. Node does the same natively, with the `d` flag.

interface TreeRegexp {
  readonly regexp?: RegExp;
  readonly groupBuilder?: { build?(match: RegExpExecArray, nextIndex: () => number): unknown };
  match(text: string): unknown;
}

export interface Expression {
  readonly treeRegexp?: TreeRegexp;
}

/** These are Cucumber's internals. If a release changes them, matching is left as it is. */
export function matchNatively({ treeRegexp }: Expression): void {
  const { regexp, groupBuilder } = treeRegexp ?? {};
  if (!treeRegexp || regexp?.flags !== '' || groupBuilder?.build?.length !== 2) return;
  const withIndices = new RegExp(regexp, 'd');
  treeRegexp.match = (text) => {
    const match = withIndices.exec(text);
    let index = 0;
    return match && groupBuilder.build!(match, () => index++);
  };
}
