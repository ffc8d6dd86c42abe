/** A name from a workbook could otherwise move the cursor or recolour the terminal. */
function plain(line: string): string {
  return line.replace(/\p{Cc}/gu, " ");
}

export function print(lines: readonly string[], stream: NodeJS.WriteStream = process.stdout): void {
  stream.write(lines.map((line) => `${plain(line)}\n`).join(""));
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}

/** One line that is written over as work goes on; an empty text clears it. Only a terminal gets it. */
export function showProgress(text: string): void {
  const { stderr } = process;
  if (stderr.isTTY) stderr.write(`\r${plain(text).slice(0, (stderr.columns || 80) - 1)}\x1b[K`);
}
