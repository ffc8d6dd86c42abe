/** The browser needs the address for as long as it may still be copying the file. */
const KEEP_MILLISECONDS = 60_000;

const TYPES = {
  plain: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  withMacros: "application/vnd.ms-excel.sheet.macroEnabled.12",
};

export function download(content: Blob, name: string): void {
  const type = /\.xlsm$/i.test(name) ? TYPES.withMacros : TYPES.plain;
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MILLISECONDS);
}
