import { wholeSheet } from "../../../src/workbook/address";
import { WorkbookError } from "../../../src/workbook/workbook";
import { inExcel } from "../hosts/hosts";
import { area, valuesOf, write } from "../xlsx/fixtures";

const OTHER = { kind: "addSheet", sheet: "Other" } as const;

test("while a cell is being edited every call says so, and works again afterwards", async () => {
  const { excel, workbook } = await inExcel();
  excel.channel.isEditingCell = true;
  const calls = [
    () => workbook.outline(),
    () => workbook.read([wholeSheet("S")]),
    () => workbook.apply([write("S!A1", [1])]),
    () => workbook.select(area("S!A1")),
    () => workbook.selection(),
  ];
  for (const call of calls) {
    await expect(call()).rejects.toMatchObject({ fault: "editingCell", message: expect.stringContaining("Enter") });
  }
  excel.type("S!B1", "typed");
  for (const call of calls) await call();
  expect(excel.values("S")).toEqual([[1, "typed"]]);
});

test.each([
  ["a read-only workbook", (excel) => (excel.book.isReadOnly = true), "readOnly", "read-only"],
  ["a protected structure", (excel) => (excel.book.isStructureProtected = true), "protected", "Protect Workbook"],
  ["a protected sheet", (excel) => excel.protect("Other"), "protected", 'The sheet "Other" is protected'],
])("%s is refused before anything changes", async (_, lock, fault, words) => {
  const { excel, workbook } = await inExcel(OTHER);
  lock(excel);
  const applying = workbook.apply([write("S!A1", [1]), { kind: "addSheet", sheet: "New" }, write("Other!A1", [1])]);
  await expect(applying).rejects.toMatchObject({ fault, message: expect.stringContaining(words) });
  expect(excel.channel.traffic.writes).toBe(0);
});

test("protection elsewhere is no obstacle", async () => {
  const { excel, workbook } = await inExcel(OTHER);
  excel.protect("Other");
  excel.book.isStructureProtected = true;
  await workbook.apply([write("S!A1", [1]), { kind: "activateSheet", sheet: "Other" }]);
  expect([excel.value("S!A1"), excel.activeSheet]).toEqual([1, "Other"]);
});

test("reading sends nothing that Excel counts as a change", async () => {
  const { excel, workbook } = await inExcel(write("S!A1", [1]));
  await workbook.outline();
  await workbook.read([wholeSheet("S")], { formulas: true });
  await workbook.selection();
  expect(excel.channel.traffic.writes).toBe(0);
});

test.each([
  OTHER,
  { kind: "activateSheet", sheet: "S" },
  { kind: "layout", sheet: "S", layout: { showGridlines: false } },
  { kind: "layout", sheet: "S", layout: { freeze: { rows: 1, columns: 0 } } },
] as const)("with another workbook in front, %j says to come back", async (change) => {
  const { excel, workbook } = await inExcel();
  excel.book.hasFocus = false;
  await expect(workbook.apply([change])).rejects.toMatchObject({ fault: "focusLost" });
});

test("a failure of Excel's own is passed on in its words, and the changes before it stand", async () => {
  const { excel, workbook } = await inExcel();
  const failure = await workbook
    .apply([write("S!A1", [1]), write("S!B1", [{ value: 0, formula: "SUM(" }]), write("S!C1", [3])])
    .catch((error) => error);
  expect(failure).toBeInstanceOf(WorkbookError);
  expect(failure).toMatchObject({ fault: "failed", message: expect.stringContaining("The argument is invalid") });
  expect(await valuesOf(workbook, "S")).toEqual([[1]]);
  expect(excel.channel.unknownCalls).toEqual([]);
});

test("a sheet that has gone gets a plain message, and does not upset the next outline", async () => {
  const { excel, workbook } = await inExcel(OTHER);
  await workbook.outline();
  excel.deleteSheet("Other");
  await expect(workbook.read([wholeSheet("Other")])).rejects.toThrow("renamed or deleted");
  expect((await workbook.outline()).sheets).toEqual([{ name: "S", hidden: false }]);
});

describe("the stand-in", () => {
  test("refuses a call that is newer than ExcelApi 1.9", async () => {
    await inExcel();
    const range = new Excel.RequestContext().workbook.worksheets.getFirst().getRange("A1");
    expect(() => range.moveTo("B1")).toThrow("ExcelApi 1.11");
  });

  test("refuses and records a call that it does not know", async () => {
    const { excel } = await inExcel();
    const context = new Excel.RequestContext();
    context.workbook.worksheets.getFirst().getRange("A1:B1").merge();
    await expect(context.sync()).rejects.toMatchObject({ code: "UnknownToTheStandIn" });
    expect(excel.channel.unknownCalls).toEqual([expect.stringContaining("Range.merge")]);
  });

  test("reads a string as if it were typed", async () => {
    const { excel } = await inExcel();
    const context = new Excel.RequestContext();
    context.workbook.worksheets.getFirst().getRange("A1:E1").values = [["=1+1", "007", "2026-01-02", "TRUE", "'x"]];
    await context.sync();
    expect(excel.values("S")).toEqual([[2, 7, 46_024, true, "x"]]);
  });
});
