import { dateToSerial } from "numfmt";
import { parseRectangle } from "../../../../src/workbook/address";
import { sameName, type Book, type Name, type Table } from "../book";
import { accessDenied, alreadyExists, ExcelError, invalidArgument, notFound } from "../errors";
import { insertCells } from "../references";
import type { Sheet } from "../sheet";
import { checkFormula } from "../typing";
import { checked, isBoolean, isFormula, type HostObject } from "./host-object";
import { rangeObject } from "./range";
import { worksheetObject } from "./worksheet";

export function workbookObject(book: Book): HostObject {
  const selected = (isValid: boolean) => {
    if (!isValid || !book.hasFocus) throw new ExcelError("InvalidSelection", "The current selection is invalid.");
    return book.selection.areas[0];
  };
  return {
    type: "Workbook",
    get: {
      ReadOnly: () => book.isReadOnly,
      Protection: () => ({ type: "WorkbookProtection", get: { Protected: () => book.isStructureProtected } }),
      Application: () => applicationObject(book),
      Functions: () => functionsObject(book),
      Worksheets: () => worksheetsObject(book),
      Names: () => namesObject(book, null),
      Tables: () => ({
        type: "TableCollection",
        items: () => book.tables.map((table) => tableObject(book, table)),
        item: (key) => tableObject(book, book.tables.find(({ name }) => sameName(name, key)) ?? notFound()),
      }),
    },
    call: {
      GetSelectedRange: () => rangeObject(book, book.selection.sheet, selected(book.selection.areas.length === 1)),
      GetActiveCell: () => rangeObject(book, book.selection.sheet, { ...selected(true), rows: 1, columns: 1 }),
    },
  };
}

function applicationObject(book: Book): HostObject {
  return {
    type: "Application",
    get: { CalculationMode: () => book.calculationMode },
    call: { SuspendScreenUpdatingUntilNextSync: () => undefined },
  };
}

function functionsObject(book: Book): HostObject {
  const serial = (date: number[]) => Number(dateToSerial(date)) - (book.countsFrom1904 ? 1462 : 0);
  return {
    type: "Functions",
    call: { Date: (...date) => ({ type: "FunctionResult", get: { Value: () => serial(date) } }) },
  };
}

function worksheetsObject(book: Book): HostObject {
  const events = ["DataChanged", "Calculated", "Added", "Deleted"].flatMap((type) => [
    [`_Register${type}Event`, () => void book.subscriptions.add(type)],
    [`_Unregister${type}Event`, () => void book.subscriptions.delete(type)],
  ]);
  return {
    type: "WorksheetCollection",
    items: () => book.sheets.map((sheet) => worksheetObject(book, sheet)),
    item: (key) => worksheetObject(book, book.sheet(key)),
    call: {
      ...Object.fromEntries(events),
      GetFirst: () => worksheetObject(book, book.sheets[0]),
      Add: (name) => {
        book.mayChange();
        if (book.isStructureProtected) accessDenied();
        book.needFocus();
        return worksheetObject(book, book.addSheet(name));
      },
    },
  };
}

export function namesObject(book: Book, scope: Sheet | null): HostObject {
  return {
    type: "NamedItemCollection",
    items: () => book.names.filter((name) => name.scope === scope).map((name) => nameObject(book, name)),
    item: (key) => nameObject(book, book.findName(key, scope) ?? notFound()),
    call: {
      GetItemOrNullObject: (key) => {
        const name = book.findName(key, scope);
        return name ? nameObject(book, name) : null;
      },
      Add: (name: string, formula: string) => {
        book.mayChange();
        if (!/^[\p{L}_\\][\p{L}\d_.\\?]{0,254}$/u.test(name) || parseRectangle(name)) invalidArgument(name);
        if (book.findName(name, scope) || book.tables.some((table) => sameName(table.name, name))) alreadyExists();
        const added = { name, scope, formula: checkFormula(checked(formula, isFormula).slice(1)), visible: true };
        book.names.push(added);
        return nameObject(book, added);
      },
    },
  };
}

function nameObject(book: Book, name: Name): HostObject {
  const change = (changes: Partial<Name>) => {
    book.mayChange();
    Object.assign(name, changes);
  };
  return {
    type: "NamedItem",
    id: name.name,
    get: {
      Name: () => name.name,
      Formula: () => `=${name.formula}`,
      Scope: () => (name.scope ? "Worksheet" : "Workbook"),
    },
    set: {
      Formula: (formula) => change({ formula: checkFormula(checked(formula, isFormula).slice(1)) }),
      Visible: (visible) => change({ visible: checked(visible, isBoolean) }),
    },
    call: { Delete: () => void (book.names = book.names.filter((other) => other !== name)) },
  };
}

function tableObject(book: Book, table: Table): HostObject {
  const { sheet } = table;
  // What lies below or beside the table is pushed along.
  const addRow = () => {
    book.mayChange(sheet);
    const { cells } = table;
    insertCells(book, sheet, { ...cells, row: cells.row + cells.rows - Number(table.hasTotals), rows: 1 }, "row");
    table.cells = { ...cells, rows: cells.rows + 1 };
    return { type: "TableRow" };
  };
  const addColumn = (index: number, _values: unknown, heading: string) => {
    book.mayChange(sheet);
    const { cells } = table;
    const gap = { ...cells, column: cells.column + cells.columns, columns: 1 };
    if (index !== -1) invalidArgument(index);
    insertCells(book, sheet, gap, "column");
    if (table.hasHeadings) sheet.at(gap).value = heading;
    table.cells = { ...cells, columns: cells.columns + 1 };
    return { type: "TableColumn" };
  };
  return {
    type: "Table",
    id: table.name,
    get: {
      Name: () => table.name,
      ShowHeaders: () => table.hasHeadings,
      ShowTotals: () => table.hasTotals,
      Worksheet: () => worksheetObject(book, sheet),
      Rows: () => ({ type: "TableRowCollection", call: { Add: addRow } }),
      Columns: () => ({ type: "TableColumnCollection", call: { Add: addColumn } }),
    },
    call: {
      GetRange: () => rangeObject(book, sheet, table.cells),
      Resize: (address) => void (table.cells = parseRectangle(address) ?? invalidArgument(address)),
    },
  };
}
