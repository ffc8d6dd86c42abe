import fc from "fast-check";
import { wholeSheet } from "../../../src/workbook/address";
import type { Change } from "../../../src/workbook/changes";
import { valueAt, type CellValue } from "../../../src/workbook/grid";
import { newXlsx, openXlsx } from "../../../src/workbook/xlsx/open";
import { area, changed, data, fileOf, formulasOf, open, unzip, valuesOf, write } from "./fixtures";

const SHEET = "xl/worksheets/sheet1.xml";
const EMPTY = fileOf({ sheets: { S: "<sheetData/>" } });

function formatOf(file: Uint8Array, address: string) {
  const parts = unzip(file);
  const index = new RegExp(`<c r="${address}"(?: s="(\\d+)")?`).exec(parts[SHEET])![1] ?? 0;
  return /<cellXfs.*<\/cellXfs>/.exec(parts["xl/styles.xml"])![0].split("<xf ")[Number(index) + 1];
}

test("any run of writes, clears, moves and insertions reads back as a plain grid has it, also after saving", async () => {
  const SIZE = 30;
  const tricky = fc.constantFrom(
    "_x0041_",
    "_x005F",
    "\r",
    "\n",
    " ",
    "\u0001",
    "\ud800",
    "\uffff",
    "<",
    "&",
    "=",
    "😀",
    "]]>",
    "_",
  );
  const text = fc.string({ unit: fc.oneof(tricky, fc.constantFrom("a", "0")), minLength: 1 });
  const value = fc.oneof(
    text,
    fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0),
    fc.boolean(),
    fc.constant(null),
  );
  const cell = fc.record({ sheet: fc.constant("S"), row: fc.nat(5), column: fc.nat(5) });
  const extent = fc.integer({ min: 1, max: 3 });
  const change = fc.oneof(
    fc.record({
      kind: fc.constant("write" as const),
      at: cell,
      rows: fc.array(fc.array(fc.option(fc.record({ value })), { maxLength: 4 }), { maxLength: 4 }),
    }),
    fc
      .tuple(cell, extent, extent)
      .map(([at, rows, columns]) => ({ kind: "clear" as const, area: { ...at, rows, columns } })),
    fc.record({ kind: fc.constant("moveCell" as const), from: cell, to: cell }),
    fc.record({
      kind: fc.constant("insert" as const),
      sheet: fc.constant("S"),
      axis: fc.constantFrom("rows" as const, "columns" as const),
      before: fc.nat(6),
      count: fc.integer({ min: 1, max: 2 }),
    }),
  );
  const blankRow = () => new Array<CellValue>(SIZE).fill(null);
  const follow = (grid: CellValue[][], step: Change) => {
    if (step.kind === "write") {
      step.rows.forEach((row, down) =>
        row.forEach((own, across) => own && (grid[step.at.row + down][step.at.column + across] = own.value)),
      );
    } else if (step.kind === "clear") {
      const { row, rows, column, columns } = step.area;
      for (const cells of grid.slice(row, row + rows)) cells.fill(null, column, column + columns);
    } else if (step.kind === "moveCell") {
      const [moved] = grid[step.from.row].splice(step.from.column, 1, null);
      grid[step.to.row][step.to.column] = moved;
    } else if (step.kind === "insert" && step.axis === "rows") {
      grid.splice(step.before, 0, ...Array.from({ length: step.count }, blankRow));
    } else if (step.kind === "insert") {
      for (const cells of grid) cells.splice(step.before, 0, ...blankRow().slice(0, step.count));
    }
  };
  await fc.assert(
    fc.asyncProperty(fc.array(fc.record({ step: change, reopen: fc.boolean() }), { maxLength: 10 }), async (steps) => {
      const expected = Array.from({ length: SIZE }, blankRow);
      let workbook = openXlsx(EMPTY);
      for (const { step, reopen } of steps) {
        await workbook.apply([step]);
        follow(expected, step);
        if (reopen) workbook = openXlsx(workbook.save());
      }
      const [grid] = await workbook.read([wholeSheet("S")]);
      expect(expected.map((cells, row) => cells.map((_, column) => valueAt(grid, { row, column })))).toEqual(expected);
    }),
    { seed: 5, numRuns: 200 },
  );
});

test.each(["=1+1", "007", "-5", "1-2", "TRUE", "#N/A", "'quoted", "$5", "(20)", "May 2027", "@home"])(
  "the text %s stays text when the user edits its cell",
  async (text) => {
    expect(formatOf(await changed(EMPTY, write("S!A1", [text])), "A1")).toContain('quotePrefix="1"');
  },
);

test("a cell keeps its look unless it is given one, and loses the quote mark with its text", async () => {
  const bold = { bold: true };
  const first = await changed(
    EMPTY,
    write("S!A1", [
      { value: "007", style: bold },
      { value: "Plain", style: bold },
    ]),
  );
  const second = await changed(first, write("S!A1", [7]));
  expect(formatOf(first, "B1")).not.toContain("quotePrefix");
  expect(formatOf(second, "A1")).toBe(formatOf(second, "B1"));
});

test("a new cell takes the look of its row, or else of its column", async () => {
  const sheet =
    '<cols><col min="1" max="2" style="1"/></cols><sheetData><row r="2" s="2" customFormat="1"/></sheetData>';
  const file = fileOf({ sheets: { S: sheet }, styles: "<cellXfs><xf/><xf/><xf/></cellXfs>" });
  expect(unzip(await changed(file, write("S!B1", [1], [2])))[SHEET]).toMatch(/<c r="B1" s="1">.*<c r="B2" s="2">/);
});

test("a text too long for a cell is cut, between characters, with an ellipsis", async () => {
  const file = await changed(EMPTY, write("S!A1", ["x".repeat(40_000), `x${"😀".repeat(20_000)}`]));
  expect(await valuesOf(openXlsx(file), "S")).toEqual([[`${"x".repeat(32_766)}…`, `x${"😀".repeat(16_382)}…`]]);
});

test("a formula carries its value, and the prefix and array mark that a file needs", async () => {
  const formula = 'TEXTJOIN(",",TRUE,"IFS(")';
  const file = await changed(
    EMPTY,
    write("S!A1", [
      { value: "IFS(", formula, array: true },
      { value: 0, formula: "1-1" },
    ]),
  );
  expect(unzip(file)[SHEET]).toContain(`<f t="array" ref="A1">_xlfn.${formula}</f><v>IFS(</v>`);
  expect(await formulasOf(openXlsx(file), "S!A1")).toEqual([[formula]]);
  expect(await valuesOf(openXlsx(file), "S")).toEqual([["IFS(", 0]]);
});

test("after a write, Excel is asked to recalculate, and the calculation chain is gone without trace", async () => {
  const file = fileOf({ sheets: { S: data([1, "<c><f>A1-1</f><v>0</v></c>"]) }, calcChain: '<c r="B1" i="1"/>' });
  const saved = await changed(file, write("S!A1", [1]));
  expect(unzip(saved)["xl/workbook.xml"]).toContain('fullCalcOnLoad="1"');
  expect(JSON.stringify(unzip(saved))).not.toContain("calcChain");
  expect(await valuesOf(openXlsx(saved), "S")).toEqual([[1, 0]]);
});

test("writing over, or moving, a cell of a shared formula leaves the others as they were", async () => {
  const follower = '<c><f t="shared" si="0"/><v>1</v></c>';
  const file = fileOf({
    sheets: { S: data(['<c><f t="shared" ref="A1:C1" si="0">A2*2</f><v>1</v></c>', follower, follower]) },
  });
  const moved = await changed(file, { kind: "moveCell", from: area("S!B1"), to: area("S!D1") });
  expect(await formulasOf(openXlsx(await changed(file, write("S!A1", [5]))), "S!1:1")).toEqual([
    [null, "B2*2", "C2*2"],
  ]);
  expect(await formulasOf(openXlsx(moved), "S!1:1")).toEqual([["A2*2", null, "C2*2", "B2*2"]]);
});

describe("rules and links", () => {
  const dressed = () =>
    changed(
      EMPTY,
      write("S!A1", [{ value: 1, link: "S!C3" }], [{ value: 2, style: { fill: "#FFFF00" } }]),
      {
        kind: "addHighlight",
        sheet: "S",
        highlight: { kind: "formula", cells: area("S!A1:A2"), formula: "A1>$B$1", style: { bold: true } },
      },
      { kind: "addHighlight", sheet: "S", highlight: { kind: "bar", cells: area("S!A1"), color: "#0000FF" } },
      { kind: "addDropDown", sheet: "S", dropDown: { cells: area("S!A1:A2"), choices: ["In", "Out"], strict: true } },
    );

  test("clearing takes them from those cells only, and a rule's formula follows its new first cell", async () => {
    const sheet = unzip(await changed(await dressed(), { kind: "clear", area: area("S!A1") }))[SHEET];
    expect(sheet.match(/sqref="[^"]*"/g)).toEqual(['sqref="A2"', 'sqref="A2"']);
    expect(sheet).toContain("<formula>A2&gt;$B$1</formula>");
    expect(sheet).not.toMatch(/hyperlink|dataBar|extLst/);
  });

  test("a look is copied with its rules, and without the values", async () => {
    const file = await changed(await dressed(), { kind: "copyLook", from: area("S!A2"), to: area("S!A3") });
    expect(formatOf(file, "A3")).toBe(formatOf(file, "A2"));
    expect(unzip(file)[SHEET].match(/sqref="A1:A3"/g)).toHaveLength(2);
    expect(await valuesOf(openXlsx(file), "S")).toEqual([[1], [2]]);
  });

  test("a new drop-down list replaces the old one in its cells", async () => {
    const dropDown = { cells: area("S!A2:A3"), choices: { reference: "$C$1:$C$5" }, strict: false };
    const sheet = unzip(await changed(await dressed(), { kind: "addDropDown", sheet: "S", dropDown }))[SHEET];
    expect(sheet).toMatch(/count="2".*sqref="A1"><formula1>"In,Out".*showErrorMessage="0" sqref="A2:A3"/);
  });

  test("a link moves with its cell", async () => {
    const file = await changed(await dressed(), { kind: "moveCell", from: area("S!A1"), to: area("S!D4") });
    expect(unzip(file)[SHEET]).toContain('<hyperlink ref="D4" location="S!C3"/>');
  });
});

test("a name is repointed in any letter case, and kept apart from one of another scope", async () => {
  const workbook = open({ sheets: { S: "", T: "" } });
  await workbook.apply([
    { kind: "defineName", name: "Total", formula: "S!$A$1" },
    { kind: "defineName", name: "Total", formula: "T!$A$1", scope: "T" },
    { kind: "defineName", name: "TOTAL", formula: "S!$B$2" },
  ]);
  expect((await openXlsx(workbook.save()).outline()).names).toEqual([
    { name: "Total", scope: null, formula: "S!$B$2" },
    { name: "Total", scope: "T", formula: "T!$A$1" },
  ]);
});

test("changes that fail leave the workbook as the earlier ones left it", async () => {
  const workbook = newXlsx();
  await workbook.apply([{ kind: "addSheet", sheet: "S" }, write("S!A1", [1])]);
  const before = workbook.save();
  const failing = workbook.apply([write("S!A1", [2]), { kind: "addSheet", sheet: "T" }, write("Missing!A1", [3])]);
  await expect(failing).rejects.toThrow('no sheet named "Missing"');
  expect(workbook.save()).toEqual(before);
});

test.each<[string, Change, string]>([
  ["a write to a protected sheet", write("Locked!A1", [1]), "protected"],
  ["a new sheet in a protected structure", { kind: "addSheet", sheet: "New" }, "protected"],
  ["a text too long for a formula", write("S!A1", [{ value: 1, formula: `LEN("${"x".repeat(256)}")` }]), "tooLarge"],
  ["a name with a space", { kind: "defineName", name: "My name", formula: "1" }, "failed"],
  ["a name that is a cell", { kind: "defineName", name: "TAX2027", formula: "1" }, "failed"],
  ["a write past the sheet's edge", write("S!XFD1", [1, 2]), "tooLarge"],
  ["a formula that Excel cannot hold", write("S!A1", [{ value: 1, formula: "1+".repeat(5000) + "1" }]), "tooLarge"],
])("%s is refused", async (_, change, fault) => {
  const sheets = { S: "", Locked: '<sheetData/><sheetProtection sheet="1"/>' };
  const workbook = open({ sheets, before: '<workbookProtection lockStructure="1"/>' });
  await expect(workbook.apply([change])).rejects.toMatchObject({ fault });
});
