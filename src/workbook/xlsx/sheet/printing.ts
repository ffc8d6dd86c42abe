import { columnLetters, quoteSheet, referenceTo, SHEET_COLUMNS } from "../../address";
import { FOOTER, MARGINS } from "../../common/look";
import type { PrintSetup } from "../../sheet";
import type { Book } from "../book";
import { defineName, removeName } from "../names";
import { element, ensureChild, setAttributes } from "../xml/tree";
import type { Worksheet } from "./worksheet";

const FOOTER_ORDER = ["oddHeader", "oddFooter", "evenHeader", "evenFooter", "firstHeader", "firstFooter"];
const MOST_BREAKS = 1023;

/** The paper size, the printer's settings and any header stay as the user set them. */
export function setUpPrinting(book: Book, sheet: Worksheet, print: PrintSetup): void {
  const { orientation, pagesWide, pagesTall, area } = print;
  const fitToPage = pagesWide !== null || pagesTall !== null;
  setAttributes(ensureChild(sheet.section("sheetPr"), "pageSetUpPr", ["pageSetUpPr"]), { fitToPage });
  // What is scaled down to fit one page would hug its left edge.
  if (pagesTall === 1) setAttributes(sheet.section("printOptions"), { horizontalCentered: true });
  setAttributes(sheet.section("pageMargins"), MARGINS);
  const pages = { fitToWidth: pagesWide ?? 0, fitToHeight: pagesTall ?? 0 };
  setAttributes(sheet.section("pageSetup"), { orientation, scale: undefined, ...pages });
  ensureChild(sheet.section("headerFooter"), "oddFooter", FOOTER_ORDER).children = [
    `&L${FOOTER.left}&R${FOOTER.right}`,
  ];
  setBreaks(sheet, print.breaksBefore ?? []);

  const formulas = {
    "_xlnm.Print_Area": area ? referenceTo({ ...area, sheet: sheet.name }) : "",
    "_xlnm.Print_Titles": titlesFormula(sheet.name, print),
  };
  for (const [name, formula] of Object.entries(formulas)) {
    if (formula) defineName(book, { name, formula, scope: sheet.name });
    else removeName(book, { name, scope: sheet.name });
  }
}

function setBreaks(sheet: Worksheet, rows: readonly number[]): void {
  sheet.remove("rowBreaks");
  const breaks = [...new Set(rows)]
    .filter((row) => row > 0)
    .sort((one, other) => one - other)
    .slice(0, MOST_BREAKS)
    .map((row) => element("brk", { id: row, max: SHEET_COLUMNS - 1, man: true }));
  if (breaks.length > 0)
    sheet.add(element("rowBreaks", { count: breaks.length, manualBreakCount: breaks.length }, breaks));
}

function titlesFormula(sheet: string, { repeatRows: rows, repeatColumns: columns }: PrintSetup): string {
  const spans = [
    ...(columns ? [`$${columnLetters(columns.first)}:$${columnLetters(columns.last)}`] : []),
    ...(rows ? [`$${rows.first + 1}:$${rows.last + 1}`] : []),
  ];
  return spans.map((span) => `${quoteSheet(sheet)}!${span}`).join(",");
}
