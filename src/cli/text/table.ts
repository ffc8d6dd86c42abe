/** Numbers aligned on the right, and the last column, which holds words, on the left. */
export function tableLines(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0].map((_, column) => rows.reduce((widest, row) => Math.max(widest, row[column].length), 0));
  const align = (text: string, column: number): string =>
    column === widths.length - 1 ? text : text.padStart(widths[column]);
  return rows.map((row) => `  ${row.map(align).join("  ")}`);
}
