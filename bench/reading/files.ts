// Writes workbooks of any size quickly, as Excel would store them, and without the code that is being measured.
import { statSync } from "node:fs";
import { strToU8, zipSync, type Zippable } from "fflate";
import { columnLetters, referenceTo } from "../../src/workbook/address";

export type Row = readonly (string | number | null)[];

/** Each sheet is covered by the name `Portfolio_<sheet>`. */
export type Sheets = Readonly<Record<string, readonly Row[]>>;

export interface Extras {
  /** Adds a sheet of this many bytes, stored unpacked, that no name refers to. */
  readonly unrelatedBytes?: number;
  /** Pads the first sheet with this many spaces, which pack to almost nothing. */
  readonly padding?: number;
}

const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";

function worksheet(rows: string): Uint8Array {
  return strToU8(`<worksheet xmlns="${MAIN}"><sheetData>${rows}</sheetData></worksheet>`);
}

function rowsXml(rows: readonly Row[], texts: Map<string, number>): string {
  const cell = (value: Row[number], address: string): string => {
    if (typeof value !== "string") return value === null ? "" : `<c r="${address}"><v>${value}</v></c>`;
    if (!texts.has(value)) texts.set(value, texts.size);
    return `<c r="${address}" t="s"><v>${texts.get(value)}</v></c>`;
  };
  const cells = (row: Row, number: number): string =>
    row.map((value, column) => cell(value, columnLetters(column) + number)).join("");
  return rows.map((row, index) => `<row r="${index + 1}">${cells(row, index + 1)}</row>`).join("");
}

function unrelatedSheet(bytes: number): Uint8Array {
  const row = `<row>${"<c><v>1234.5678</v></c>".repeat(50)}</row>`;
  return worksheet(row.repeat(Math.floor(bytes / row.length)));
}

function relationships(targets: readonly { type: string; path: string }[]): Uint8Array {
  const items = targets.map(
    ({ type, path }, id) => `<Relationship Id="r${id}" Type="${RELATIONS}/${type}" Target="${path}"/>`,
  );
  return strToU8(`<Relationships xmlns="${PACKAGE}/relationships">${items.join("")}</Relationships>`);
}

function workbookPart(sheets: Sheets, tabs: readonly string[]): Uint8Array {
  const list = tabs.map((name, id) => `<sheet name="${name}" sheetId="${id + 1}" r:id="r${id}"/>`);
  const names = Object.entries(sheets).map(([sheet, rows]) => {
    const area = { sheet, row: 0, column: 0, rows: rows.length, columns: rows[0].length };
    return `<definedName name="Portfolio_${sheet}">${referenceTo(area)}</definedName>`;
  });
  const body = `<sheets>${list.join("")}</sheets><definedNames>${names.join("")}</definedNames>`;
  return strToU8(`<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}">${body}</workbook>`);
}

export function writeWorkbook(sheets: Sheets, { unrelatedBytes, padding = 0 }: Extras = {}): Uint8Array {
  const tabs = [...Object.keys(sheets), ...(unrelatedBytes ? ["Ledger"] : [])];
  const texts = new Map<string, number>();
  const files: Zippable = {};
  tabs.forEach((tab, index) => {
    files[`xl/${tab}.xml`] =
      tab in sheets
        ? worksheet(rowsXml(sheets[tab], texts) + " ".repeat(index === 0 ? padding : 0))
        : [unrelatedSheet(unrelatedBytes ?? 0), { level: 0 }];
  });
  const parts = [
    ...tabs.map((tab) => ({ type: "worksheet", path: `${tab}.xml` })),
    { type: "sharedStrings", path: "texts.xml" },
  ];
  const types = [...parts, { type: "sheet.main", path: "workbook.xml" }].map(
    ({ type, path }) => `<Override PartName="/xl/${path}" ContentType="${TYPE}.${type}+xml"/>`,
  );
  const items = [...texts.keys()].map((text) => `<si><t>${text}</t></si>`);
  const all: Zippable = {
    "[Content_Types].xml": strToU8(`<Types xmlns="${PACKAGE}/content-types">${types.join("")}</Types>`),
    "_rels/.rels": relationships([{ type: "officeDocument", path: "xl/workbook.xml" }]),
    "xl/workbook.xml": workbookPart(sheets, tabs),
    "xl/_rels/workbook.xml.rels": relationships(parts),
    "xl/texts.xml": strToU8(`<sst xmlns="${MAIN}">${items.join("")}</sst>`),
    ...files,
  };
  return zipSync(all, { level: 1 });
}

export function megabytesOf(path: string): string {
  return (statSync(path).size / 1024 / 1024).toFixed(1);
}
