import fc from "fast-check";
import { localAddress } from "../../../src/workbook/address";
import { CHART_NAME_PREFIX } from "../../../src/workbook/sheet";
import { inExcel } from "../hosts/hosts";
import { area, write } from "../xlsx/fixtures";
import { SHOWCASE, writeShowcase } from "../xlsx/showcase";

describe("a sheet that uses everything, written twice", () => {
  let excel;
  let sheet;
  beforeAll(async () => {
    const opened = await inExcel();
    await opened.workbook.apply(writeShowcase("S"));
    await opened.workbook.apply(writeShowcase("S"));
    excel = opened.excel;
    sheet = excel.describe("S");
  });

  test("has its styles and links", () => {
    expect(sheet.rows.slice(0, 5)).toMatchObject(SHOWCASE.rows.slice(0, 5));
    expect(sheet.rows[0][0].style).toEqual(SHOWCASE.rows[0][0].style);
  });

  test("has its layout and print set-up", () => {
    expect(sheet.layout).toEqual(SHOWCASE.layout);
  });

  test("has each drop-down list and highlight once, in order", () => {
    expect(sheet.dropDowns).toEqual(SHOWCASE.dropDowns);
    expect(sheet.highlights).toEqual(SHOWCASE.highlights);
  });

  test("has each chart once, with no series of Excel's guessing", () => {
    // The API has no alternative text for a chart. An invisible space keeps a label from being read as a formula.
    const drawn = JSON.parse(JSON.stringify(sheet.charts).replaceAll("\u200B=", "="));
    expect(drawn).toMatchObject(SHOWCASE.charts.map((chart) => ({ ...chart, description: "" })));
  });
});

test("every cell gets exactly its own style, however they are mixed", async () => {
  const { excel, workbook } = await inExcel();
  const styles = [
    undefined,
    {},
    { bold: true, fill: "#EEEEEE", borderBottom: "#000000" },
    { bold: true, italic: true, underline: true, size: 14, color: "#FF0000", numberFormat: "0.0" },
    { fill: "#EEEEEE", align: "left", verticalAlign: "top", wrap: true, indent: 2, rotation: 90, numberFormat: "0%" },
  ];
  const before = { italic: true, numberFormat: "0.000" };
  const grid = fc.array(fc.array(fc.constantFrom(...styles), { minLength: 4, maxLength: 4 }), { minLength: 1 });
  const property = fc.asyncProperty(grid, async (looks) => {
    const cellsWith = (styleOf) => looks.map((row) => row.map((style) => ({ value: 1, style: styleOf(style) })));
    await workbook.apply([write("S!B2", ...cellsWith(() => before)), write("S!B2", ...cellsWith((style) => style))]);
    const drawn = looks.map((line, row) =>
      line.map((_, at) => excel.cell({ sheet: "S", row: row + 1, column: at + 1 }).style),
    );
    expect(drawn).toEqual(looks.map((row) => row.map((style) => style ?? before)));
  });
  await fc.assert(property, { seed: 1, numRuns: 25 });
});

test("a table of 2,000 rows is styled in as few actions as one of 20", async () => {
  const styles = [{ bold: true }, { numberFormat: "0.0", fill: "#EEEEEE" }, { numberFormat: "0%" }];
  const actionsFor = async (rows) => {
    const { excel, workbook } = await inExcel();
    const cells = styles.map((style) => ({ value: null, style }));
    await workbook.apply([write("S!A1", ...Array(rows).fill(cells))]);
    return excel.channel.traffic.actions;
  };
  // office.js itself sends a large array in slices, at four actions each.
  expect((await actionsFor(2_000)) - (await actionsFor(20))).toBeLessThan(25);
});

test("a chequered sheet is styled in full, though its addresses are far too long for one call", async () => {
  const { excel, workbook } = await inExcel();
  const styles = [{ fill: "#000000" }, { fill: "#FFFFFF" }];
  const rows = Array.from({ length: 200 }, (_, row) =>
    Array.from({ length: 30 }, (_, column) => ({ value: 1, style: styles[(row + column) % 2] })),
  );
  await workbook.apply([write("S!A1", ...rows)]);
  expect(excel.describe("S").rows).toEqual(rows);
});

test("a link keeps the text and the look of its cell", async () => {
  const { excel, workbook } = await inExcel();
  const cell = { value: "007", link: "'My limits'!D8", style: { bold: true } };
  await workbook.apply([write("S!A1", [cell])]);
  expect(excel.cell("S!A1")).toEqual(cell);
});

test("clearing leaves comments, and the highlights and lists outside the area", async () => {
  const { excel, workbook } = await inExcel();
  const cells = { row: 0, column: 0, rows: 4, columns: 1 };
  excel.cell("S!A1").comment = "Ask finance";
  await workbook.apply([
    write("S!A1", [{ value: 1, link: "A2", style: { bold: true } }]),
    { kind: "addDropDown", sheet: "S", dropDown: { cells, choices: ["In"], strict: true } },
    { kind: "addHighlight", sheet: "S", highlight: { kind: "bar", cells, color: "#000000" } },
    { kind: "clear", area: area("S!A1:A2") },
  ]);
  const { dropDowns, highlights } = excel.describe("S");
  expect(excel.cell("S!A1")).toEqual({ value: null, comment: "Ask finance" });
  expect([...dropDowns, ...highlights].map((rule) => localAddress(rule.cells))).toEqual(["A3:A4", "A3:A4"]);
});

test("a copied look brings each cell's own drop-down list", async () => {
  const { excel, workbook } = await inExcel();
  const list = (column, choices, strict) => ({ cells: { row: 0, column, rows: 1, columns: 1 }, choices, strict });
  const lists = [list(1, ["In", "Out"], true), list(70, { reference: "S!$A$1:$A$9" }, false)];
  await workbook.apply([
    ...lists.map((dropDown) => ({ kind: "addDropDown", sheet: "S", dropDown }) as const),
    { kind: "copyLook", from: area("S!A1:CV1"), to: area("S!A3:CV3") },
  ]);
  const copies = lists.map((dropDown) => ({ ...dropDown, cells: { ...dropDown.cells, row: 2 } }));
  expect(excel.describe("S").dropDowns).toEqual([...lists, ...copies]);
});

test("a new layout undoes the old one's row heights, frozen panes, print area and page breaks", async () => {
  const { excel, workbook } = await inExcel();
  const print = { orientation: "portrait", pagesWide: 1, pagesTall: null } as const;
  const layout = { rowHeights: { 2: 40 }, freeze: { rows: 3, columns: 0 }, print };
  await workbook.apply(writeShowcase("S"));
  await workbook.apply([{ kind: "layout", sheet: "S", layout }]);
  expect(excel.describe("S").layout).toEqual({ ...SHOWCASE.layout, ...layout });
});

test("the user's charts stay when ours are replaced", async () => {
  const { excel, workbook } = await inExcel();
  await workbook.apply(writeShowcase("S"));
  excel.book.sheet("S").charts[1].Name = "My chart";
  await workbook.apply([{ kind: "setCharts", sheet: "S", charts: SHOWCASE.charts.slice(0, 1) }]);
  expect(excel.book.sheet("S").charts.map(({ Name }) => Name)).toEqual(["My chart", `${CHART_NAME_PREFIX} 1`]);
});

test("a chart of blank cells, of which Excel guesses no series, still gets ours", async () => {
  const { excel, workbook } = await inExcel();
  await workbook.apply([{ kind: "setCharts", sheet: "S", charts: SHOWCASE.charts.slice(0, 1) }]);
  expect(excel.describe("S").charts[0].series.map(({ name }) => name)).toEqual(["Value", "Cost"]);
});
