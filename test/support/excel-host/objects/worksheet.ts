import {
  parseRectangle,
  referenceTo,
  SHEET_COLUMNS,
  SHEET_ROWS,
  type Rectangle,
} from "../../../../src/workbook/address";
import type { Book } from "../book";
import { internalError, invalidArgument } from "../errors";
import { calculate } from "../formulas";
import type { Sheet } from "../sheet";
import { chartsObject } from "./chart";
import { formatObject, resetStyle, STANDARD_WIDTH } from "./format";
import {
  between,
  checked,
  extend,
  isBoolean,
  isCaption,
  isColor,
  oneOf,
  recorder,
  type HostObject,
} from "./host-object";
import { rangeObject, type RangeObject } from "./range";
import { namesObject } from "./workbook";

const LONGEST_ADDRESS = 8_192;

const rectangleAt = (address: string): Rectangle => parseRectangle(address) ?? invalidArgument(address);

export function worksheetObject(book: Book, sheet: Sheet): HostObject {
  const mayChange = () => book.mayChange(sheet);
  const rangeOrNull = (cells: Rectangle | null) => cells && rangeObject(book, sheet, cells);
  const shape = { Visibility: oneOf("Visible", "Hidden", "VeryHidden"), TabColor: isColor };
  return extend(recorder("Worksheet", sheet.settings, shape, mayChange), {
    id: sheet.id,
    get: {
      Id: () => sheet.id,
      Name: () => sheet.name,
      Visibility: () => sheet.settings.Visibility,
      StandardWidth: () => STANDARD_WIDTH.characters,
      Protection: () => ({ type: "WorksheetProtection", get: { Protected: () => sheet.isProtected } }),
      Names: () => namesObject(book, sheet),
      Charts: () => chartsObject(book, sheet),
      FreezePanes: () => freezePanesObject(book, sheet),
      PageLayout: () => pageLayoutObject(book, sheet),
      HorizontalPageBreaks: () => pageBreaksObject(sheet),
    },
    set: {
      Gridlines: (show) => {
        book.needFocus();
        sheet.settings.Gridlines = checked(show, isBoolean);
      },
    },
    call: {
      GetRange: (address) => rangeObject(book, sheet, rectangleAt(address)),
      GetRanges: (address) => areasObject(book, sheet, address.slice(0, LONGEST_ADDRESS).split(",").map(rectangleAt)),
      GetUsedRange: (valuesOnly) => rangeOrNull(sheet.usedRange(!!valuesOnly) ?? rectangleAt("A1")),
      GetUsedRangeOrNullObject: (valuesOnly) => rangeOrNull(sheet.usedRange(!!valuesOnly)),
      Calculate: () => calculate(book, [sheet]),
      Activate: () => {
        book.needFocus();
        if (sheet.settings.Visibility !== "Visible") internalError();
        book.activate(sheet);
      },
    },
  });
}

function areasObject(book: Book, sheet: Sheet, areas: Rectangle[]): HostObject {
  return {
    type: "RangeAreas",
    get: { Format: () => formatObject(book, sheet, areas) },
    set: {
      Style: (name) => {
        book.mayChange(sheet);
        checked(name, oneOf("Normal"));
        resetStyle(sheet, areas);
      },
    },
  };
}

function freezePanesObject(book: Book, sheet: Sheet): HostObject {
  const freeze = (rows: number, columns: number) => {
    book.needFocus();
    sheet.freeze = { rows, columns };
  };
  const location = () => {
    book.needFocus();
    const { rows, columns } = sheet.freeze;
    const cells = { row: 0, column: 0, rows: rows || SHEET_ROWS, columns: columns || SHEET_COLUMNS };
    return rows + columns > 0 ? rangeObject(book, sheet, cells) : null;
  };
  return {
    type: "WorksheetFreezePanes",
    call: {
      FreezeAt: ({ cells }: RangeObject) => freeze(cells.rows, cells.columns),
      FreezeRows: (rows) => freeze(rows, 0),
      FreezeColumns: (columns) => freeze(0, columns),
      Unfreeze: () => freeze(0, 0),
      GetLocationOrNullObject: location,
    },
  };
}

const isPageCount = between(0, 32_767);

const PAGE_LAYOUT = {
  CenterHorizontally: isBoolean,
  Orientation: oneOf("Portrait", "Landscape"),
  Zoom: (zoom: Excel.PageLayoutZoomOptions) =>
    between(10, 400)(zoom.scale) !== (isPageCount(zoom.horizontalFitToPages) && isPageCount(zoom.verticalFitToPages)),
  HeadersFooters: { DefaultForAllPages: { LeftFooter: isCaption, CenterFooter: isCaption, RightFooter: isCaption } },
};

/** The print area and the titles are kept in names, as in Excel. */
function pageLayoutObject(book: Book, sheet: Sheet): HostObject {
  const keep = (name: string, formula: string) => {
    const existing = book.findName(name, sheet);
    if (!existing) book.names.push({ name, scope: sheet, formula, visible: true });
    else existing.formula = name === "Print_Titles" ? `${existing.formula},${formula}` : formula;
  };
  const keepTitles = (address: string) =>
    keep("Print_Titles", referenceTo({ sheet: sheet.name, ...rectangleAt(address) }));
  const page = sheet.settings.PageLayout;
  return extend(
    recorder("PageLayout", page, PAGE_LAYOUT, () => book.mayChange(sheet)),
    {
      call: {
        SetPrintMargins: (unit, margins) => void (page.Margins = { unit: checked(unit, oneOf("Inches")), ...margins }),
        SetPrintArea: ({ cells }: RangeObject) => keep("Print_Area", referenceTo({ sheet: sheet.name, ...cells })),
        SetPrintTitleRows: keepTitles,
        SetPrintTitleColumns: keepTitles,
      },
    },
  );
}

function pageBreaksObject(sheet: Sheet): HostObject {
  return {
    type: "PageBreakCollection",
    call: {
      RemovePageBreaks: () => void (sheet.pageBreaks = []),
      Add: (address) => {
        sheet.pageBreaks.push(checked(rectangleAt(address).row, between(1, SHEET_ROWS)));
        return { type: "PageBreak" };
      },
    },
  };
}
