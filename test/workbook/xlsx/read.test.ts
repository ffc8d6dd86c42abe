import fc from "fast-check";
import { strToU8 } from "fflate";
import { wholeSheet } from "../../../src/workbook/address";
import { parseAnyCells, parseCells } from "../../../src/workbook/xlsx/cells/parse-cells";
import { openXlsx } from "../../../src/workbook/xlsx/open";
import { area, data, formulasOf, MAIN, mapParts, open, partsOf, relationships, valuesOf, zip } from "./fixtures";

const DATE_STYLES = `<numFmts><numFmt numFmtId="164" formatCode="mmm\\ yy"/><numFmt numFmtId="165" formatCode='0 "days"'/></numFmts>
  <cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs>`;
const UNCALCULATED = { kind: "uncalculated" };

const firstRow = async (cells: string, more = {}) =>
  (await valuesOf(open({ sheets: { S: `<sheetData><row>${cells}</row></sheetData>` }, ...more }), "S"))[0];

test("each kind of cell gives its value", async () => {
  const cells = `<c><v>-1.5E-3</v></c><c t="b"><v>1</v></c><c t="b"><v>0</v></c><c t="e"><v>#N/A</v></c><c s="0"/>
    <c t="str"><f>""</f><v></v></c><c t="str"><f>A1</f><v>a &amp; b&#233;</v></c><c t="s"><v>1</v></c><c t="s"><v>0</v></c>`;
  expect(await firstRow(cells, { sharedStrings: "<si><t>Cost</t></si><si/>" })).toEqual([
    ...[-0.0015, true, false, { kind: "error", text: "#N/A" }, null],
    ...[null, "a & bé", null, "Cost"],
  ]);
});

test("rich text is joined, its phonetic guide left out, and its escapes undone", async () => {
  const rich = `<r><rPr><b/></rPr><t xml:space="preserve">東京 </t></r><r><t>HQ</t></r><rPh sb="0" eb="2"><t>トウキョウ</t></rPh>`;
  const sharedStrings = `<si>${rich}</si><!-- <si><t>no</t></si> --><si><t>a_x000D_\r\nb_x005F_x0041_<![CDATA[</si>]]></t></si>`;
  const cells = `<c t="s"><v>0</v></c><c t="inlineStr"><is>${rich}</is></c><c t="s"><v>1</v></c>`;
  expect(await firstRow(cells, { sharedStrings })).toEqual(["東京 HQ", "東京 HQ", "a\r\nb_x0041_</si>"]);
});

test("a number in a date format is a date, in either date system and as Strict's ISO text", async () => {
  const cells = `<c s="1"><v>45292</v></c><c s="2"><v>45292.5</v></c><c s="3"><v>5</v></c><c t="d"><v>2024-01-01T12:00:00</v></c>`;
  const date = (serial: number, text: string) => ({ kind: "date", serial, text });
  expect(await firstRow(cells, { styles: DATE_STYLES })).toEqual([
    ...[date(45292, "2024-01-01"), date(45292.5, "2024-01-01")],
    ...[5, date(45292.5, "2024-01-01")],
  ]);
  expect(await firstRow(cells, { styles: DATE_STYLES, before: '<workbookPr date1904="1"/>' })).toEqual([
    ...[date(45292, "2028-01-02"), date(45292.5, "2028-01-02")],
    ...[5, date(43830.5, "2024-01-01")],
  ]);
});

test("a formula with no value, or an empty one, is uncalculated", async () => {
  expect(await firstRow("<c><f>1+1</f></c><c><f>1+1</f><v/></c><c><f>1-1</f><v>0</v></c>")).toEqual([
    UNCALCULATED,
    UNCALCULATED,
    0,
  ]);
});

test("zeros are placeholders only where a file asks to be recalculated and stores nothing else", async () => {
  const after = '<calcPr calcId="124519" fullCalcOnLoad="1"/>';
  const zero = data(["<c><f>1+1</f><v>0</v></c>", 0]);
  expect(await valuesOf(open({ sheets: { S: zero }, after }), "S")).toEqual([[UNCALCULATED, 0]]);
  expect(await valuesOf(open({ sheets: { S: zero, Other: data(["=2-1"]) }, after }), "S")).toEqual([[0, 0]]);
});

test("cells and rows without an address follow the one before", async () => {
  const rows = `<row r="2"><c r="B2"><v>1</v></c><c><v>2</v></c></row><row><c/><c><v>3</v></c></row>
    <row><c t="n" r='C5'><v>4</v></c></row>`;
  const [grid] = await open({ sheets: { S: `<sheetData>${rows}</sheetData>` } }).read([wholeSheet("S")]);
  expect(grid).toEqual({
    area: area("S!B2:C5"),
    values: [
      [1, 2],
      [3, null],
      [null, null],
      [null, 4],
    ],
  });
});

test("an area is cut to the cells that hold values", async () => {
  const grids = await open({ sheets: { S: data([1, 2, null], [3, 4]) } }).read([area("s!B:C"), area("S!E9")]);
  expect(grids.map(({ values }) => values)).toEqual([[[2], [4]], []]);
  expect(grids[1].area).toMatchObject({ rows: 0, columns: 0 });
});

test("a shared formula reads as it does in each of its cells, without storage prefixes", async () => {
  const origin = '<c><f t="shared" ref="A1:A2" si="0">_xlfn.CONCAT(B1,$B$1,"_xlfn.B1")</f><v>1</v></c>';
  const workbook = open({ sheets: { S: data([origin], ['<c><f t="shared" si="0"/><v>1</v></c>'], [5]) } });
  expect(await formulasOf(workbook, "S!A1:A3")).toEqual([
    ['CONCAT(B1,$B$1,"_xlfn.B1")'],
    ['CONCAT(B2,$B$1,"_xlfn.B1")'],
    [null],
  ]);
});

test("the outline has sheets, other tabs, names and tables, and opens no sheet", async () => {
  const parts = partsOf({
    sheets: { Chart: "", "R&amp;D": "not even XML <" },
    after: `<definedNames><definedName name="All">T[#All]</definedName>
      <definedName name="Own" localSheetId="1">'R&amp;D'!$A$1</definedName></definedNames>`,
    parts: {
      "xl/_rels/workbook.xml.rels": relationships(["chartsheet", "chart.xml"], ["worksheet", "worksheets/sheet2.xml"]),
      "xl/worksheets/_rels/sheet2.xml.rels": relationships(["table", "../tables/table1.xml"]),
      "xl/tables/table1.xml": `<table xmlns="${MAIN}" name="old" displayName="T" ref="B2:C9" totalsRowCount="1"/>`,
    },
  });
  expect(await openXlsx(zip(parts)).outline()).toEqual({
    sheets: [{ name: "R&D", hidden: false }],
    otherTabs: ["Chart"],
    names: [
      { name: "All", scope: null, formula: "T[#All]" },
      { name: "Own", scope: "R&D", formula: "'R&D'!$A$1" },
    ],
    tables: [{ name: "T", area: area("'R&D'!B2:C9"), hasHeadings: true, hasTotals: true }],
  });
});

describe("the same workbook reads the same", () => {
  const parts = partsOf({ sheets: { S: data(['<c t="s"><v>0</v></c>', 2, "é"]) }, sharedStrings: "<si><t>ü</t></si>" });
  const utf16 = (markup: string) => Buffer.from(`\ufeff<?xml version="1.0" encoding="UTF-16"?>${markup}`, "utf16le");
  const { "xl/worksheets/sheet1.xml": sheet, ...others } = parts;
  test.each(
    Object.entries({
      "with prefixes": mapParts(parts, (markup) =>
        markup.replace(/<(\/?)(\w)/g, "<$1x:$2").replace("xmlns=", "xmlns:x="),
      ),
      "with line breaks between tags": mapParts(parts, (markup) => markup.replaceAll("><", ">\r\n  <")),
      "with single quotes": mapParts(parts, (markup) => markup.replaceAll('"', "'")),
      "with a byte order mark": mapParts(parts, (markup) => strToU8(`\ufeff${markup}`)),
      "in UTF-16": mapParts(parts, utf16),
      "in big-endian UTF-16": mapParts(parts, (markup) => utf16(markup).swap16()),
      "in Latin-1": mapParts(parts, (markup) =>
        Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${markup}`, "latin1"),
      ),
      "with odd part names": {
        ...others,
        "Data\\My Sheet.XML": sheet,
        "xl/_rels/workbook.xml.rels": relationships(
          ["worksheet", "/data/my%20sheet.xml"],
          ["sharedStrings", "./../xl/SharedStrings.xml"],
        ),
      },
    }),
  )("%s", async (_, variant) => {
    expect(await valuesOf(openXlsx(zip(variant)), "S")).toEqual([["ü", 2, "é"]]);
  });
});

test("shared texts are unpacked only as far as they are needed", async () => {
  const filler = `<si><t>${"x".repeat(1000)}</t></si>`.repeat(20_000);
  const sharedStrings = `<si><t>first</t></si>${filler}<si><t>last</t></si>`;
  const file = zip(
    partsOf({ sheets: { S: data(['<c t="s"><v>0</v></c>', '<c t="s"><v>20001</v></c>']) }, sharedStrings }),
    0,
  );
  expect(await valuesOf(openXlsx(file), "S")).toEqual([["first", "last"]]);

  file[Buffer.from(file).indexOf("last</t>")] ^= 1;
  const workbook = openXlsx(file);
  expect((await workbook.read([area("S!A1")]))[0].values).toEqual([["first"]]);
  await expect(workbook.read([area("S!B1")])).rejects.toThrow("checksum");
  await expect(workbook.read([area("S!B1")])).rejects.toThrow("checksum");
});

test("the quick scan of cells agrees with the XML parser", () => {
  const text = fc
    .array(fc.constantFrom("a", "1", " ", "&amp;", "&#10;", "&#x1F600;", ">", "\r\n", '"'))
    .map((pieces) => pieces.join(""));
  const attributes = fc
    .shuffledSubarray([' r="C1"', ' s="3"', ' t="str"', ' cm="1"', "\nph='1'"])
    .map((list) => list.join(""));
  const formula = fc.oneof(
    fc.constantFrom("", '<f t="shared" si="1"/>'),
    text.map((inner) => `<f ca="1">${inner}</f>`),
  );
  const value = fc.oneof(
    fc.constantFrom("", "<v/>"),
    text.map((inner) => `<v>${inner}</v>`),
    text.map((inner) => `<is><t>${inner}</t></is>`),
  );
  const cell = fc.tuple(attributes, formula, value).map(([own, ...content]) => `<c${own}>${content.join("")}</c>`);
  fc.assert(
    fc.property(fc.array(cell, { maxLength: 3 }), (cells) => {
      expect(parseCells(cells.join(""), "part")).toEqual(parseAnyCells(cells.join(""), "part"));
    }),
    { seed: 1, numRuns: 1000 },
  );
});
