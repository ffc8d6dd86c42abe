import type { Change } from "../../../src/workbook/changes";
import { openXlsx } from "../../../src/workbook/xlsx/open";
import { recalculate } from "../../support/libreoffice";
import { validateOoxml } from "../../support/ooxml-validator";
import { area, changed, data, fileOf, formulasOf, MAIN, open, relationships, unzip, valuesOf, write } from "./fixtures";
import { writeShowcase } from "./showcase";

const SHEET = "xl/worksheets/sheet1.xml";
const TABLE = "xl/tables/table1.xml";

const insert = (axis: "rows" | "columns", before: number, count = 1): Change => ({
  kind: "insert",
  sheet: "S",
  axis,
  before,
  count,
});

describe("inserting into a dressed sheet", () => {
  const shared = data(
    ['<c><f t="shared" ref="A1:A2" si="0">S!B2</f><v>40</v></c>'],
    ['<c><f t="shared" si="0"/><v>25</v></c>'],
  );
  const file = fileOf({ sheets: { S: "", Other: shared, Apart: data(["=B9"]) } });
  let shifted: Uint8Array;

  beforeAll(async () => {
    shifted = await changed(await changed(file, ...writeShowcase("S")), insert("rows", 2, 2), insert("columns", 0));
  });

  test("moves formulas on every sheet, and names", async () => {
    const workbook = openXlsx(shifted);
    expect(await formulasOf(workbook, "S!C8")).toEqual([["SUM(C2:C7)"]]);
    expect(await formulasOf(workbook, "Other!A:A")).toEqual([["S!C2"], ["S!C5"]]);
    expect((await workbook.outline()).names.map(({ formula }) => formula)).toEqual([
      "S!$B$1:$K$42",
      "S!$B:$B,S!$1:$1",
      "S!$C$8",
    ]);
  });

  test("moves rules, links, widths, breaks, frozen headings and charts", () => {
    const parts = unzip(shifted);
    const expected = [
      '<conditionalFormatting sqref="D2:D7">',
      "<formula>D2&lt;0</formula>",
      "<xm:sqref>E2:E7</xm:sqref>",
      'sqref="G2:G7"><formula1>$B$2:$B$7',
      '<hyperlink ref="B7" location="B1"/>',
      '<cols><col min="2" max="2" width="20.71"',
      '<brk id="42"',
      '<pane xSplit="2" ySplit="1" topLeftCell="C2"',
    ];
    for (const markup of expected) expect(parts[SHEET]).toContain(markup);
    expect(parts["xl/charts/chart1.xml"]).toContain("<c:f>S!$D$2:$D$7</c:f>");
    expect(parts["xl/drawings/drawing1.xml"]).toMatch(/<xdr:from><xdr:col>1<.*?<xdr:row>9</);
  });

  test("leaves a sheet that does not refer to it as it was", () => {
    expect(unzip(shifted)["xl/worksheets/sheet3.xml"]).toBe(unzip(file)["xl/worksheets/sheet3.xml"]);
  });

  test("gives a valid file whose formulas LibreOffice finds to have the same values", async () => {
    expect(await validateOoxml(shifted)).toEqual([]);
    const [recalculated] = await recalculate([shifted]);
    for (const sheet of ["S", "Other"]) {
      expect(await valuesOf(openXlsx(recalculated), sheet)).toEqual(await valuesOf(openXlsx(shifted), sheet));
    }
  });
});

test("a formula shared along a row of another sheet follows in each of its cells", async () => {
  const follower = '<c><f t="shared" si="0"/><v>1</v></c>';
  const origin = '<c><f t="shared" ref="A1:D1" si="0">S!A1</f><v>1</v></c>';
  const workbook = open({ sheets: { S: "", Other: data([origin, follower, follower, follower]) } });
  await workbook.apply([insert("columns", 1)]);
  expect(await formulasOf(workbook, "Other!1:1")).toEqual([["S!A1", "S!C1", "S!D1", "S!E1"]]);
});

test("notes, merged cells, filters and a PivotTable's source follow", async () => {
  const filter = '<autoFilter ref="A1:C3"><filterColumn colId="2"/></autoFilter>';
  const box =
    "<xml><br><x:ClientData><x:Anchor>3, 15, 0, 2, 5, 15, 4, 2</x:Anchor><x:Row>1</x:Row><x:Column>2</x:Column></x:ClientData>é";
  const file = fileOf({
    sheets: { S: `${data([1, 2, 3])}${filter}<mergeCells><mergeCell ref="A5:B5"/></mergeCells>` },
    parts: {
      "xl/_rels/workbook.xml.rels": relationships(
        ["worksheet", "worksheets/sheet1.xml"],
        ["pivotCacheDefinition", "cache.xml"],
      ),
      "xl/cache.xml":
        '<pivotCacheDefinition><cacheSource><worksheetSource ref="A1:C3" sheet="S"/></cacheSource></pivotCacheDefinition>',
      "xl/worksheets/_rels/sheet1.xml.rels": relationships(
        ["comments", "../comments1.xml"],
        ["vmlDrawing", "../notes.vml"],
      ),
      "xl/comments1.xml": '<comments><commentList><comment ref="C2"/></commentList></comments>',
      "xl/notes.vml": box,
    },
  });
  const parts = unzip(await changed(file, insert("columns", 1)));
  expect(parts[SHEET]).toMatch(/<autoFilter ref="A1:D3"><filterColumn colId="3".*<mergeCell ref="A5:C5"/);
  expect(parts["xl/cache.xml"]).toContain('ref="A1:D3"');
  expect(parts["xl/comments1.xml"]).toContain('ref="D2"');
  expect(parts["xl/notes.vml"]).toBe(box.replace("3, 15, 0, 2, 5", "4, 15, 0, 2,6").replace("Column>2", "Column>3"));
});

test.each([
  ["an array formula at S!A1:A2", data(['<c><f t="array" ref="A1:A2">B1:B2</f><v>1</v></c>'], [1])],
  ["form controls", "<sheetData/><controls><control/></controls>"],
  ["values in its last rows", '<sheetData><row r="1048576"><c><v>1</v></c></row></sheetData>'],
])("a sheet with %s refuses, and says what to do", async (obstacle, sheet) => {
  const refusal = open({ sheets: { S: sheet } }).apply([insert("rows", 1)]);
  await expect(refusal).rejects.toMatchObject({
    fault: "unsupported",
    message: expect.stringMatching(`${obstacle}.*in Excel`),
  });
});

test("a check box on another sheet stops an insertion only into the sheet that it is linked to", async () => {
  const parts = {
    "xl/worksheets/_rels/sheet2.xml.rels": relationships(["vmlDrawing", "../controls.vml"]),
    "xl/controls.vml": "<xml><x:FmlaLink>S!$A$2</x:FmlaLink></xml>",
  };
  const workbook = open({ sheets: { S: "", Form: "", Apart: data([1]) }, parts });
  await expect(workbook.apply([insert("rows", 0)])).rejects.toThrow("form controls");
  await workbook.apply([{ kind: "insert", sheet: "Apart", axis: "rows", before: 0, count: 1 }]);
  expect((await workbook.read([area("Apart!A2")]))[0].values).toEqual([[1]]);
});

describe("a table", () => {
  function withTable({ totals = false, below = [] as (string | number | null)[][] } = {}) {
    const columns = `<tableColumn id="1" name="Cost"/>
      <tableColumn id="2" name="Double"><calculatedColumnFormula>A2*2</calculatedColumnFormula></tableColumn>`;
    const rows = [["Cost", "Double"], [1, "=A2*2"], [2, "=A3*2", null, "beside"], ...below];
    return fileOf({
      sheets: {
        S: `${data(...rows)}<tableParts><tablePart r:id="rId1"/></tableParts>`,
        Other: data(["=SUM(S!A2:A3,T[Cost],S!A4)"]),
      },
      parts: {
        "xl/worksheets/_rels/sheet1.xml.rels": relationships(["table", "../tables/table1.xml"]),
        [TABLE]: `<table xmlns="${MAIN}" id="1" name="T" displayName="T" ref="A1:B${totals ? 4 : 3}" totalsRowCount="${Number(totals)}">
          <autoFilter ref="A1:B3"/><tableColumns count="2">${columns}</tableColumns></table>`,
      },
    });
  }
  const tableArea = async (file: Uint8Array) => (await openXlsx(file).outline()).tables[0].area;
  const columnNames = (file: Uint8Array) =>
    [...unzip(file)[TABLE].matchAll(/<tableColumn [^>]*name="([^"]*)"/g)].map(([, name]) => name);

  test("takes a new row, with its calculated column, and references to its whole length grow", async () => {
    const file = await changed(withTable(), { kind: "addTableRow", table: "t" });
    expect(await tableArea(file)).toEqual(area("S!A1:B4"));
    expect(await formulasOf(openXlsx(file), "S!A4:B4")).toEqual([[null, "A4*2"]]);
    expect(await formulasOf(openXlsx(file), "Other!A1")).toEqual([["SUM(S!A2:A4,T[Cost],S!A4)"]]);
  });

  test("pushes its totals row down, and nothing beside it", async () => {
    const file = await changed(withTable({ totals: true, below: [["=SUM(A2:A3)", null, null, "stays"]] }), {
      kind: "addTableRow",
      table: "T",
    });
    expect(await tableArea(file)).toEqual(area("S!A1:B5"));
    expect(unzip(file)[TABLE]).toContain('<autoFilter ref="A1:B4"/>');
    expect(await formulasOf(openXlsx(file), "S!A4:A5")).toEqual([[null], ["SUM(A2:A4)"]]);
    expect(await formulasOf(openXlsx(file), "Other!A1")).toEqual([["SUM(S!A2:A4,T[Cost],S!A5)"]]);
    expect((await valuesOf(openXlsx(file), "S"))[3][3]).toBe("stays");
  });

  test("takes columns, added or inserted, and stays valid", async () => {
    const add = (heading: string): Change => ({ kind: "addTableColumn", table: "T", heading });
    const file = await changed(withTable(), add("Force"), add("cost"), insert("columns", 1));
    expect(columnNames(file)).toEqual(["Cost", "Column1", "Double", "Force", "cost2"]);
    expect((await valuesOf(openXlsx(file), "S"))[0]).toEqual([...columnNames(file), null]);
    expect((await valuesOf(openXlsx(file), "S"))[2][5]).toBe("beside");
    expect(await tableArea(file)).toEqual(area("S!A1:E3"));
    expect(await validateOoxml(file)).toEqual([]);
  });

  test("follows its heading cells, and so do the formulas that name its columns", async () => {
    const file = await changed(withTable(), { kind: "clear", area: area("S!A1:B1") }, write("S!A1", ["Cost [k]"]));
    expect(columnNames(file)).toEqual(["Cost [k]", "Double"]);
    expect((await valuesOf(openXlsx(file), "S"))[0].slice(0, 2)).toEqual(columnNames(file));
    expect(await formulasOf(openXlsx(file), "Other!A1")).toEqual([["SUM(S!A2:A3,T[Cost '[k']],S!A4)"]]);
  });
});
