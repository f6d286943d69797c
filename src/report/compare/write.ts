// A comparison, for a terminal or a pull request.
import { oneLine } from '../../text/printable.js';
import { firstFew } from '../../text/lists.js';
import { paragraphs } from '../../text/layout.js';
import { list, section, text } from '../markdown-syntax.js';
import { KINDS, type Change } from './changes.js';
import type { StoredReport } from './stored-report.js';

const MAX_LINE = 600;
/** A comment on a pull request may have 65,536 characters. */
const MAX_MARKDOWN_SECTION = 12_000;

type Stored = NonNullable<StoredReport['findings']>[number];

export interface Comparison {
  readonly before: StoredReport;
  readonly after: StoredReport;
  readonly changes: readonly Change[];
}

export function comparisonText(comparison: Comparison): string {
  const line = (words: string): string => oneLine(words, MAX_LINE);
  const blocks = [
    runs(comparison).map(line),
    ...groups(comparison).map(([title, items]) => [
      title,
      ...items.map((item) => `  - ${line(item)}`),
    ]),
    [`${verdict(comparison)}.`],
  ];
  return `${paragraphs(blocks)}\n`;
}

export function comparisonMarkdown(comparison: Comparison): string {
  const items = (all: readonly string[]): string => {
    let length = 0;
    const lines = all.map((item) => text(item, MAX_LINE));
    const fitting = lines.filter((line) => (length += line.length + 3) <= MAX_MARKDOWN_SECTION);
    return `- ${firstFew(lines, fitting.length).join('\n- ')}`;
  };
  const blocks = [
    `# 0032-PRIM: ${verdict(comparison)}`,
    list(runs(comparison).map((run) => text(run, MAX_LINE))),
    ...groups(comparison).map(([title, all]) => section(title, items(all))),
  ];
  return `${blocks.join('\n\n')}\n`;
}

function verdict({ changes }: Comparison): string {
  return changes.some(({ isWorse }) => isWorse) ? 'Something got worse' : 'Nothing got worse';
}

function runs({ before, after }: Comparison): string[] {
  return [`Old: ${describe(before)}`, `New: ${describe(after)}`];
}

function describe({ implementation, provenance, rules, partial, criteria }: StoredReport): string {
  return [
    implementation ? `${implementation.name} ${implementation.version}` : 'no implementation',
    provenance?.commit && `commit ${provenance.commit}`,
    provenance && `made ${provenance.madeAt} by prim-conformance ${provenance.suiteVersion}`,
    `rules ${rules}`,
    partial && 'a partial run',
    `${criteria.filter((each) => each.verdict === 'passed').length} of ${criteria.length} criteria passed`,
  ]
    .filter(Boolean)
    .join(', ');
}

type Group = [title: string, items: string[]];

function groups(comparison: Comparison): Group[] {
  const changed = Object.entries(KINDS).map(([kind, title]): Group => [
    title,
    comparison.changes
      .filter((change) => change.kind === kind)
      .map(({ subject, from, to, why }) => `${subject}: ${from} → ${to}${why ? `. ${why}` : ''}`),
  ]);
  return [...findings(comparison), ...changed]
    .filter(([, items]) => items.length > 0)
    .map(([title, items]) => [`${title} (${items.length})`, items]);
}

/** A finding is known by its requirement, since other flows may show other traits of it. */
function findings({ before, after }: Comparison): Group[] {
  const keyOf = (finding: Stored): string => finding.requirement ?? finding.summary;
  const [old, now] = [before, after].map(({ findings: all }) => all && new Set(all.map(keyOf)));
  const age = (finding: Stored): string =>
    old ? (old.has(keyOf(finding)) ? ' (as before)' : ' (new)') : '';
  const gone = (before.findings ?? []).filter((finding) => now && !now.has(keyOf(finding)));
  return [
    [
      'Findings',
      (after.findings ?? []).map(
        (finding, index) => `Finding ${index + 1}${age(finding)}: ${finding.summary}`,
      ),
    ],
    ['Findings that the new run does not have', gone.map(({ summary }) => summary)],
  ];
}
