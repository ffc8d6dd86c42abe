// From an edit to new sheets: the built pane in Chromium, with the real office.js and the stand-in Excel.
// Usage: tsx bench/recalculation/main.ts [WORKBOOK…]
import { readFile } from "node:fs/promises";
import { cpus } from "node:os";
import { basename } from "node:path";
import { exampleChanges } from "../../src/examples/examples";
import { modelChanges } from "../../src/examples/model-sheets";
import type { Change } from "../../src/workbook/changes";
import type { Outline } from "../../src/workbook/workbook";
import { newXlsx } from "../../src/workbook/xlsx/open";
import { launchBrowser } from "../../test/support/browser/chromium";
import { officeModel } from "../solver/models";
import { timeEdits, type Timed } from "./time-edits";

const EDITS = 7;

interface Subject {
  readonly name: string;
  readonly bytes: Uint8Array;
}

async function build(name: string, changes: (outline: Outline) => Change[]): Promise<Subject> {
  const file = newXlsx();
  await file.apply(changes(await file.outline()));
  return { name, bytes: file.save() };
}

function subjectsOf(paths: readonly string[]): Promise<Subject>[] {
  if (paths.length > 0) return paths.map(async (path) => ({ name: basename(path), bytes: await readFile(path) }));
  return [
    build("The paper's example", (outline) => exampleChanges("paper", outline)),
    build("100 projects, five matrices", (outline) =>
      modelChanges(officeModel({ projects: 100, links: 1, seed: 2 }), outline, { form: "matrices" }),
    ),
  ];
}

function summarise(edits: readonly Timed[]): Record<string, number> {
  const sorted = (figure: keyof Timed): number[] => edits.map((edit) => edit[figure]).sort((one, other) => one - other);
  const median = (figure: keyof Timed): number => Math.round(sorted(figure)[edits.length >> 1]);
  return {
    "total ms": median("total"),
    slowest: Math.round(sorted("total")[edits.length - 1]),
    read: median("reading"),
    solve: median("solving"),
    write: median("writing"),
    "in the stand-in": median("waiting"),
    "round trips": median("roundTrips"),
    "kB sent": median("kilobytesSent"),
  };
}

async function main(): Promise<void> {
  const browser = await launchBrowser();
  const table: Record<string, Record<string, number>> = {};
  try {
    for (const { name, bytes } of await Promise.all(subjectsOf(process.argv.slice(2)))) {
      table[name] = summarise(await timeEdits(browser, bytes, EDITS));
    }
  } finally {
    await browser.close();
  }
  console.log(`Medians of ${EDITS} edits, without the pause, on ${cpus().length} cores of ${cpus()[0].model}`);
  console.table(table);
}

main().catch((error: unknown) => {
  console.error(error);
  process.exitCode = 1;
});
