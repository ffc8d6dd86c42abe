import { connect } from "../../support/excel-host/in-node";
import { StandInExcel } from "../../support/excel-host/stand-in";
import { area, data, fileOf, MAIN, relationships, valuesOf, write } from "../xlsx/fixtures";
import { HOSTS } from "./hosts";

async function openInNewerExcel(file) {
  const excel = await StandInExcel.open(file);
  excel.book.apiVersion = "1.14";
  return connect(excel);
}

function fileWithTable({ hasTotals }) {
  const rows = [["Project", "Cost"], ["A", 1], ...(hasTotals ? [["Total", 1]] : [])];
  return fileOf({
    sheets: { S: `${data(...rows)}<tableParts count="1"><tablePart r:id="rId1"/></tableParts>` },
    parts: {
      "xl/worksheets/_rels/sheet1.xml.rels": relationships(["table", "../tables/table1.xml"]),
      "xl/tables/table1.xml": `<table xmlns="${MAIN}" id="1" name="T" displayName="T" ref="A1:B${rows.length}"
        totalsRowCount="${Number(hasTotals)}"><tableColumns count="2">
        <tableColumn id="1" name="Project"/><tableColumn id="2" name="Cost"/></tableColumns></table>`,
    },
  });
}

describe.each([...HOSTS, { name: "Excel with Table.resize", open: openInNewerExcel }])(
  "tables in $name",
  ({ open }) => {
    test.each([false, true])("a table grows by a row and a column (totals row: %s)", async (hasTotals) => {
      const workbook = await open(fileWithTable({ hasTotals }));
      await workbook.outline();
      await workbook.apply([
        { kind: "addTableRow", table: "T" },
        { kind: "addTableColumn", table: "t", heading: "Value" },
        write("S!A3", ["B", 2, 3]),
      ]);
      const grown = area(hasTotals ? "S!A1:C4" : "S!A1:C3");
      expect((await workbook.outline()).tables).toEqual([{ name: "T", area: grown, hasHeadings: true, hasTotals }]);
      expect(await valuesOf(workbook, "S")).toEqual([
        ["Project", "Cost", "Value"],
        ["A", 1, null],
        ["B", 2, 3],
        ...(hasTotals ? [["Total", 1, null]] : []),
      ]);
    });

    test("the cells below and beside a growing table stay where they are", async () => {
      const workbook = await open(fileWithTable({ hasTotals: false }));
      await workbook.apply([
        write("S!A4", ["below"]),
        write("S!D1", ["beside"]),
        { kind: "addTableRow", table: "T" },
        { kind: "addTableColumn", table: "T", heading: "007" },
      ]);
      expect(await valuesOf(workbook, "S")).toEqual([
        ["Project", "Cost", "007", "beside"],
        ["A", 1, null, null],
        [null, null, null, null],
        ["below", null, null, null],
      ]);
    });

    test("a cell that is in a table's way is pushed aside, not taken in", async () => {
      const workbook = await open(fileWithTable({ hasTotals: false }));
      await workbook.apply([write("S!A3", ["below"]), { kind: "addTableRow", table: "T" }]);
      expect((await valuesOf(workbook, "S")).map(([first]) => first)).toEqual(["Project", "A", null, "below"]);
    });
  },
);
