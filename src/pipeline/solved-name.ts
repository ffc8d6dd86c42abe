/** `Plan.xlsx` gives `Plan.solved.xlsx`, and `Plan.xlsm` gives `Plan.solved.xlsm`. */
export function solvedName(name: string): string {
  const [, stem, extension = ".xlsx"] = /^(.*?)(\.xl[st][xm])?$/is.exec(name) as RegExpExecArray;
  return `${stem}.solved${extension}`;
}
