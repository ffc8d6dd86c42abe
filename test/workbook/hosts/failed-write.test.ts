import { modelChanges } from "../../../src/examples/model-sheets";
import { PAPER } from "../../../src/examples/paper";
import { DEFAULT_SETTINGS } from "../../../src/model/settings";
import { solve } from "../../../src/pipeline/solve";
import { loadStored } from "../../../src/pipeline/stored";
import { writeResults } from "../../../src/pipeline/write-results";
import { STATUS_TEXTS } from "../../../src/report/report";
import { WorkbookError } from "../../../src/workbook/workbook";
import { modelOf } from "../../support/books";
import { connect } from "../../support/excel-host/in-node";
import { StandInExcel } from "../../support/excel-host/stand-in";
import { inlineEngine } from "../../support/inline-engine";

const SHEETS = ["Summary", "Ranked Portfolios", "Without Interactions", "Comparison", "What If", "Analysis"];
const NOTE = "My own note";

/** A sheet's filled cells and its charts, as one text. */
function snapshot(excel, name) {
  const sheet = excel.book.sheet(name);
  const cells = [...sheet.stored()]
    .filter(({ cell }) => (cell.formula ?? cell.value) !== null)
    .map(({ row, column, cell }) => `${row} ${column} ${cell.formula ?? cell.value}`);
  return JSON.stringify([cells.sort(), sheet.charts.map(({ Series }) => Series)]);
}

const snapshots = (excel) => SHEETS.map((name) => snapshot(excel, name));

test("a write that fails at any batch, or within one, leaves no sheet half written and unmarked", async () => {
  const outline = { sheets: [], otherTabs: [], names: [], tables: [] };
  const settings = { ...DEFAULT_SETTINGS, top: 5 };
  const excel = await StandInExcel.create(modelChanges(PAPER, outline, { form: "list", settings }));
  const workbook = await connect(excel);
  const solveNow = async () => {
    const model = await modelOf(workbook);
    const result = await solve(model, inlineEngine());
    return () => writeResults(workbook, model, result);
  };
  const writeOld = await solveNow();
  await writeOld();
  excel.type("Summary!Z3", NOTE);
  const oldSheets = snapshots(excel);

  const { cells } = await modelOf(workbook);
  excel.type(cells.measures[0].own[0][0], 1_000);
  const writeNew = await solveNow();
  await writeNew();
  await writeOld();
  excel.channel.resetTraffic();
  await writeNew();
  const { roundTrips, actions } = excel.channel.traffic;
  const newSheets = snapshots(excel);
  expect(newSheets[0]).not.toBe(oldSheets[0]);

  const everyBatch = Array.from({ length: roundTrips }, (_, index) => ({ batch: index + 1 }));
  const someActions = Array.from({ length: 8 }, (_, index) => ({ action: Math.floor((actions * (index + 1)) / 10) }));
  const seen = new Set();
  for (const fault of [...everyBatch, ...someActions]) {
    // This also shows that the write after a failed one mends everything.
    await writeOld();
    expect(snapshots(excel)).toEqual(oldSheets);
    excel.channel.fault = fault;
    await expect(writeNew()).rejects.toBeInstanceOf(WorkbookError);

    const states = snapshots(excel).map((sheet, index) => {
      if (excel.value({ sheet: SHEETS[index], row: 1, column: 0 }) === STATUS_TEXTS.incomplete) return "incomplete";
      // For an instant between being cleared and being marked again, a sheet shows nothing of ours.
      if (excel.values(SHEETS[index]).every((line) => line.every((value) => value === null || value === NOTE)))
        return "empty";
      return sheet === oldSheets[index] ? "old" : sheet === newSheets[index] ? "new" : "mixed";
    });
    expect(states).not.toContain("mixed");
    expect(states.includes("old") && states.includes("new")).toBe(false);
    if (states.includes("incomplete")) expect((await loadStored(workbook)).lastSolve).toBeNull();
    expect(excel.value("Summary!Z3")).toBe(NOTE);
    for (const state of states) seen.add(state);
  }
  expect([...seen]).toEqual(expect.arrayContaining(["old", "incomplete"]));
});
