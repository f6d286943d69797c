// A refusal's `detail` is for people. The protocol leaves it to each venue, so no scenario reads it.
import { declareValuePlugin, PluginKind } from '@stryker-mutator/api/plugin';

function isDetail({ node, parent }) {
  if (parent?.callee?.name === 'refuse') return parent.arguments[1] === node;
  return (parent?.id ?? parent?.key)?.name === 'detail';
}

export const strykerPlugins = [
  declareValuePlugin(PluginKind.Ignore, 'wording', {
    shouldIgnore: (path) => (isDetail(path) ? "The wording of a refusal's detail" : undefined),
  }),
];
