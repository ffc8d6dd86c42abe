import fc from "fast-check";
import { wholeSheet } from "../../../src/workbook/address";
import { area, data, fileOf, formulasOf, valuesOf, write } from "../xlsx/fixtures";
import { fileWith, HOSTS } from "./hosts";

const TEXTS_THAT_LOOK_LIKE_MORE = [
  ...["=1+1", "+A1", "-x", "@home", "007", "1e3", "50%", "$5", "(20)", " 7", "1-2", "3/4", "2026-01-31", "12:30"],
  ...["Jan 5, 2026", "TRUE", "false", "#N/A", "'quoted", "''", "<b>", "two\nlines", "Überholung 😀"],
];

describe.each(HOSTS)("cells in $name", ({ open }) => {
  const workbookWith = async (...changes) => open(await fileWith(...changes));

  test("text stays text, whatever it looks like, and is never taken for a formula", async () => {
    const workbook = await workbookWith();
    await workbook.apply([write("S!A1", TEXTS_THAT_LOOK_LIKE_MORE)]);
    const [grid] = await workbook.read([wholeSheet("S")], { formulas: true });
    expect(grid.values).toEqual([TEXTS_THAT_LOOK_LIKE_MORE]);
    expect(grid.formulas).toEqual([TEXTS_THAT_LOOK_LIKE_MORE.map(() => null)]);
  });

  test("any values read back as they were written", async () => {
    const workbook = await workbookWith();
    const text = fc.string({ minLength: 1, unit: fc.constantFrom(..."='+-@#$%(/:., 019eEaTRUE€") });
    const number = fc.double({ min: -1e15, max: 1e15, noNaN: true }).map((value) => value + 0);
    const row = fc.array(fc.oneof(text, number, fc.boolean()), { minLength: 20, maxLength: 20 });
    const property = fc.asyncProperty(row, async (values) => {
      await workbook.apply([write("S!A1", values)]);
      expect(await valuesOf(workbook, "S")).toEqual([values]);
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test("a null value blanks a cell, and a null or missing cell is left as it is", async () => {
    const workbook = await workbookWith(write("S!A1", [1, 2, 3], [4, 5, 6]));
    const rows = [[{ value: null }, null, { value: "" }], [{ value: 9 }]];
    await workbook.apply([{ kind: "write", at: area("S!A1"), rows }]);
    expect(await valuesOf(workbook, "S")).toEqual([
      [null, 2, null],
      [9, 5, 6],
    ]);
  });

  test("a number that is not finite shows as an error, not as the number before it", async () => {
    const workbook = await workbookWith(write("S!A1", [1, 2]));
    await workbook.apply([write("S!A1", [NaN, Infinity])]);
    const error = { kind: "error", text: "#NUM!" };
    expect(await valuesOf(workbook, "S")).toEqual([[error, error]]);
  });

  test("an error value is told from a text that spells one", async () => {
    const workbook = await open(fileOf({ sheets: { S: data(['<c t="e"><v>#N/A</v></c>', "#N/A"]) } }));
    expect(await valuesOf(workbook, "S")).toEqual([[{ kind: "error", text: "#N/A" }, "#N/A"]]);
  });

  test("a number in a date format is a date, unless no date has that number", async () => {
    const workbook = await workbookWith();
    const shown = (value, numberFormat) => ({ value, style: { numberFormat } });
    await workbook.apply([write("S!A1", [shown(46_053.75, "d mmm yy"), shown(-1, "d mmm yy"), shown(5, '0 "days"')])]);
    expect(await valuesOf(workbook, "S")).toEqual([[{ kind: "date", serial: 46_053.75, text: "2026-01-31" }, -1, 5]]);
  });

  test("a formula is read with its value, and only if asked for", async () => {
    const workbook = await workbookWith();
    await workbook.apply([write("S!A1", [2, { value: 6, formula: "A1*3" }])]);
    expect(await workbook.read([area("S!A1:B1")])).toEqual([{ area: area("S!A1:B1"), values: [[2, 6]] }]);
    expect(await formulasOf(workbook, "S!A1:B1")).toEqual([[null, "A1*3"]]);
  });

  test("an area is cut to the cells that hold values, also as they come and go", async () => {
    const workbook = await workbookWith(write("S!B2", [1, 2], [3, 4]));
    await workbook.apply([write("S!B9", [{ value: null, style: { bold: true } }])]);
    const asked = [area("S!A:B"), area("S!E1:F9")];
    expect(await workbook.read(asked)).toEqual([
      { area: area("S!B2:B3"), values: [[1], [3]] },
      { area: { ...asked[1], rows: 0, columns: 0 }, values: [] },
    ]);
    await workbook.apply([write("S!B4", [5])]);
    expect((await workbook.read(asked))[0].values).toEqual([[1], [3], [5]]);
    await workbook.apply([{ kind: "clear", area: wholeSheet("S") }]);
    expect((await workbook.read(asked))[0].values).toEqual([]);
  });

  test("a stray value in the far corner gets a message, not billions of cells", async () => {
    const workbook = await workbookWith();
    await workbook.apply([write("S!A1", [1]), write("S!XFD1048576", [1])]);
    await expect(workbook.read([wholeSheet("S")])).rejects.toMatchObject({ fault: "tooLarge" });
  });

  test("clearing takes values, formulas and formats, and only within its area", async () => {
    const workbook = await workbookWith();
    const date = { value: 1, style: { numberFormat: "yyyy-mm-dd" } };
    await workbook.apply([
      write("S!A1", ["kept", date, { value: 2, formula: "1+1" }, "kept"]),
      { kind: "clear", area: area("S!B1:C1") },
      write("S!B1", [7]),
    ]);
    expect(await valuesOf(workbook, "S")).toEqual([["kept", 7, null, "kept"]]);
  });

  test("a moved cell keeps its text, its formula and its look, through a chain of moves", async () => {
    const workbook = await workbookWith();
    const move = (from, to) => ({ kind: "moveCell", from: area(from), to: area(to) }) as const;
    await workbook.apply([
      write("S!A1", [5, { value: 10, formula: "A1*2" }, "=text", { value: 1, style: { numberFormat: "yyyy" } }]),
      ...[move("S!B1", "S!H7"), move("S!H7", "S!E1"), move("S!C1", "S!F1"), move("S!D1", "S!G1"), move("S!A1", "S!A1")],
    ]);
    const date = { kind: "date", serial: 1, text: "1900-01-01" };
    expect(await valuesOf(workbook, "S")).toEqual([[5, null, null, null, 10, "=text", date]]);
    expect(await formulasOf(workbook, "S!E1:F1")).toEqual([["A1*2", null]]);
  });

  test("a copied look leaves the values as they are", async () => {
    const workbook = await workbookWith();
    await workbook.apply([
      write("S!A1", [{ value: 1, style: { numberFormat: "yyyy" } }, "a"], [2, "007"]),
      { kind: "copyLook", from: area("S!A1:B1"), to: area("S!A2:B2") },
    ]);
    expect((await valuesOf(workbook, "S"))[1]).toEqual([{ kind: "date", serial: 2, text: "1900-01-02" }, "007"]);
  });
});
