// Plain text in columns and paragraphs.

export function widest(texts: readonly string[]): number {
  return texts.reduce((width, { length }) => Math.max(width, length), 0);
}

export function columnWidths(rows: Iterable<readonly string[]>): number[] {
  const widths: number[] = [];
  for (const row of rows)
    row.forEach((cell, at) => (widths[at] = Math.max(widths[at] ?? 0, cell.length)));
  return widths;
}

export function alignedRow(row: readonly string[], widths: readonly number[], gap = '  '): string {
  return row.map((cell, at) => cell.padEnd(widths[at] ?? 0)).join(gap);
}

export function alignedTable(rows: readonly (readonly string[])[]): string[] {
  const widths = columnWidths(rows);
  return rows.map((row) => alignedRow(row, widths).trimEnd());
}

export function gherkinTable(rows: readonly (readonly string[])[]): string[] {
  const widths = columnWidths(rows);
  return rows.map((row) => `| ${alignedRow(row, widths, ' | ')} |`);
}

/** With no lines, there is no title either. */
export function titled(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [title, ...lines.map((line) => `  ${line}`.trimEnd())] : [];
}

export function paragraphs(blocks: readonly (readonly string[])[]): string {
  return blocks.flatMap((lines) => (lines.length > 0 ? lines.join('\n') : [])).join('\n\n');
}
