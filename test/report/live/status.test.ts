// The status formulas, calculated by LibreOffice after edits to the solved file.
import { PAPER } from "../../../src/examples/paper";
import { fingerprintOf } from "../../../src/pipeline/fingerprint";
import type { ModelCells } from "../../../src/read/model";
import { referenceTo, type CellRef } from "../../../src/workbook/address";
import type { FileWorkbook } from "../../../src/workbook/workbook";
import { openXlsx } from "../../../src/workbook/xlsx/open";
import { bookOf, modelOf, namedArea, solveBook, tick, type, valueIn } from "../../support/books";
import { recalculate } from "../../support/libreoffice";

type Edit = (workbook: FileWorkbook, cells: ModelCells) => Promise<unknown>;

const below = (cell: CellRef, rows: number, columns = 0) => ({
  ...cell,
  row: cell.row + rows,
  column: cell.column + columns,
});
const cost = (cells: ModelCells, project: number) => cells.measures[0].own[project][0];

const CHANGES: Record<string, Edit> = {
  "a number in its 15th digit": (book, cells) => type(book, cost(cells, 1), 80.0000000000001),
  "a word": (book, cells) => type(book, cells.projects[8].force!, "Out"),
  "the case of a name": (book, cells) => type(book, cells.projects[0].name, "p1"),
  "two cells swapped": async (book, cells) => [
    await type(book, cost(cells, 0), 80),
    await type(book, cost(cells, 1), 10),
  ],
  "a 0 in a blank cell": (book, cells) => type(book, below(cost(cells, 0), 0, 3), 0),
  "a cleared cell": (book, cells) => type(book, cells.limits[1].max!, null),
  "an error": (book, cells) => type(book, cost(cells, 1), { value: null, formula: "1/0" }),
  "a rule on a spare row": (book, cells) => type(book, below(cells.rules[2], 4), "P1"),
  "an inserted row": (book, { projects: [, { name }] }) =>
    book.apply([{ kind: "insert", sheet: name.sheet, axis: "rows", before: name.row, count: 1 }]),
  "a name that was added": (book) =>
    book.apply([{ kind: "defineName", name: "Portfolio_Interactions", formula: "Rules!$K$20:$N$22" }]),
  "a name that was made longer": (book, { ruleTable }) => {
    const { name, area } = ruleTable!.input;
    return book.apply([{ kind: "defineName", name, formula: referenceTo({ ...area, rows: area.rows + 1 }) }]);
  },
};

const NO_CHANGES: Record<string, Edit> = {
  nothing: async () => {},
  "an edit that is undone": async (book, cells) => [
    await type(book, cost(cells, 1), 7),
    await type(book, cost(cells, 1), 80),
  ],
  "a formula with the same value": (book, cells) => type(book, cost(cells, 1), { value: 80, formula: "2*40" }),
  "a note away from the model": (book) => type(book, "Projects!Z90", "To do"),
  "ticks on What If": (book) => tick(book, [1, 1, 1]),
  "a row inserted above the model": (book) =>
    book.apply([{ kind: "insert", sheet: "Limits", axis: "rows", before: 0, count: 1 }]),
};

const edited = new Map<string, FileWorkbook>();
let solvedFingerprint: string;

beforeAll(async () => {
  const solved = await bookOf(PAPER, "matrices");
  const { model } = await solveBook(solved);
  solvedFingerprint = fingerprintOf(model);
  const files = new Map<string, Uint8Array>();
  for (const [name, edit] of Object.entries({ ...CHANGES, ...NO_CHANGES })) {
    const workbook = openXlsx(solved.save());
    await edit(workbook, model.cells);
    files.set(name, workbook.save());
  }

  const [before] = await solved.read([{ sheet: "Summary", row: 1, column: 0, rows: 1, columns: 1 }], {
    formulas: true,
  });
  await solved.apply([{ kind: "addSheet", sheet: "Copy" }]);
  await type(solved, "Copy!A2", { value: "Up to date", formula: before.formulas![0][0]! });
  await type(solved, model.cells.limits[1].max!, 200);
  await solveBook(solved);
  files.set("copy", solved.save());

  const recalculated = await recalculate([...files.values()]);
  [...files.keys()].forEach((name, index) => edited.set(name, openXlsx(recalculated[index])));
});

async function statuses(name: string) {
  const workbook = edited.get(name)!;
  const sheets = ["Summary", "'Ranked Portfolios'", "'Without Interactions'", "Comparison", "'What If'", "Analysis"];
  const places = [await namedArea(workbook, "PortfolioResult_Status"), ...sheets.map((sheet) => `${sheet}!A2`)];
  return [...new Set(await Promise.all(places.map((place) => valueIn(workbook, place))))];
}

test.each(Object.keys(CHANGES))("every sheet is out of date after %s", async (name) => {
  expect(await statuses(name)).toEqual([expect.stringMatching(/^Out of date/)]);
});

test.each(Object.keys(NO_CHANGES))("every sheet is up to date after %s, and the pane would agree", async (name) => {
  expect(await statuses(name)).toEqual(["Up to date"]);
  expect(fingerprintOf(await modelOf(edited.get(name)!))).toBe(solvedFingerprint);
});

test("a user's copy of an earlier result does not claim to be up to date", async () => {
  expect(await statuses("copy")).toEqual(["Up to date"]);
  expect(await valueIn(edited.get("copy")!, "Copy!A2")).toMatch(/^Out of date/);
});
