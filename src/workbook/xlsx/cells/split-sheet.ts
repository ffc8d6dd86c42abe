import { SHEET_ROWS } from "../../address";
import { damaged } from "../faults";
import { invalidXml, plainMarkup, PREFIX } from "../xml/parse";
import { Row } from "./row";

const DATA_START = new RegExp(`<(${PREFIX})sheetData(?:\\s[^<>]*?)?(/?)>`);
const ROW_START = new RegExp(`\\s*<${PREFIX}row(\\s[^<>]*?)?(/?)>`, "y");
const ROW_END = new RegExp(`</${PREFIX}row\\s*>`, "g");
const DATA_END = new RegExp(`\\s*</${PREFIX}sheetData\\s*>`, "y");

export interface SplitSheet {
  /** The sheet with an empty `sheetData`. */
  readonly frame: string;
  /** By index, with holes. */
  readonly rows: (Row | undefined)[];
}

/** Finds a sheet's rows without reading their cells. */
export function splitSheet(text: string, part: string): SplitSheet {
  const markup = plainMarkup(text, part);
  const opening = DATA_START.exec(markup);
  if (!opening || opening[2] === "/") return { frame: markup, rows: [] };
  const start = opening.index + opening[0].length;
  const rows: SplitSheet["rows"] = [];
  let position = start;
  let index = -1;
  for (let found = matchAt(ROW_START, markup, position); found; found = matchAt(ROW_START, markup, position)) {
    const [, attributes = "", selfClosing] = found;
    const cellsStart = ROW_START.lastIndex;
    const cellsEnd = selfClosing ? cellsStart : matchAt(ROW_END, markup, cellsStart)?.index;
    if (cellsEnd === undefined) throw invalidXml(part);
    position = selfClosing ? cellsStart : ROW_END.lastIndex;
    const cells = markup.slice(cellsStart, cellsEnd);
    index = statedIndex(attributes, cells) ?? index + 1;
    if (index < 0 || index >= SHEET_ROWS) throw damaged(`its part ${part} has a row outside the sheet`);
    if (rows[index]) throw damaged(`its part ${part} has row ${index + 1} twice`);
    rows[index] = new Row({ part, attributes, cells });
  }
  if (!matchAt(DATA_END, markup, position)) throw invalidXml(part);
  return { frame: markup.slice(0, start) + markup.slice(position).trimStart(), rows };
}

function matchAt(pattern: RegExp, markup: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(markup);
}

/** A row may leave it to its cells to say where it is. */
function statedIndex(attributes: string, cells: string): number | undefined {
  const stated = /\sr\s*=\s*["'](\d+)/.exec(attributes) ?? /^\s*<[^<>]*?\sr\s*=\s*["'][A-Z]+(\d+)/.exec(cells);
  return stated ? Number(stated[1]) - 1 : undefined;
}
