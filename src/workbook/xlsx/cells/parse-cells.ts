// Nearly all of a workbook is cells, in a few plain shapes. A regular expression reads those over twenty times faster
// than sax does. A row with any other shape goes to sax, which also decides what is not XML at all.
import { columnIndex, SHEET_COLUMNS } from "../../address";
import { damaged } from "../faults";
import { unescapeText } from "../xml/escapes";
import { parseXml, PREFIX } from "../xml/parse";
import { child, children, textOf, type Attributes, type XmlElement } from "../xml/tree";
import { lettersFor, plainTextOf, type RowCells, type StoredCell } from "./stored-cell";

const PLAIN_ATTRIBUTES = String.raw`((?:\s+[\w:]+="[^"<&]*"){0,16})\s*`;
const PLAIN_TAG = new RegExp(`^${PLAIN_ATTRIBUTES}$`);
const USUAL_ATTRIBUTES = String.raw`(?: r="([A-Z]{1,3})\d+")?(?: s="(\d+)")?(?: t="(\w+)")?`;
const FORMULA = `<${PREFIX}f${PLAIN_ATTRIBUTES}(?:/>|>([^<]*)</${PREFIX}f>)`;
const VALUE = `<${PREFIX}v>([^<]*)</${PREFIX}v>`;
const INLINE_TEXT = `<${PREFIX}is><${PREFIX}t(?: xml:space="preserve")?>([^<]*)</${PREFIX}t></${PREFIX}is>`;
const CONTENT = String.raw`\s*(?:${FORMULA}\s*)?(?:(?:${VALUE}|${INLINE_TEXT})\s*)?`;
const PLAIN_CELL = new RegExp(
  String.raw`\s*<${PREFIX}c${USUAL_ATTRIBUTES}${PLAIN_ATTRIBUTES}(?:/>|>${CONTENT}</${PREFIX}c>)\s*`,
  "y",
);

/** `markup` is what stands between a row's tags. */
export function parseCells(markup: string, part: string): RowCells {
  return scanPlainCells(markup, part) ?? parseAnyCells(markup, part);
}

function scanPlainCells(markup: string, part: string): RowCells | null {
  const cells: RowCells = [];
  const unescape = markup.includes("&") || markup.includes("\r") ? unescapeText : (text: string): string => text;
  let column = -1;
  for (PLAIN_CELL.lastIndex = 0; PLAIN_CELL.lastIndex < markup.length;) {
    const match = PLAIN_CELL.exec(markup);
    if (!match) return null;
    const { 1: letters, 2: style, 3: type = "n", 4: others, 5: formulaAttributes, 6: formula = "" } = match;
    const { 7: stored, 8: value = stored } = match;
    let cell: StoredCell = {
      style: style ? Number(style) : 0,
      type,
      value: value === undefined ? null : unescape(value),
    };
    if (formulaAttributes !== undefined) {
      cell = { ...cell, formula: { text: unescape(formula), attributes: plainAttributes(formulaAttributes) } };
    }
    const attributes = others === "" ? undefined : plainAttributes(others);
    column = columnOf(letters ?? lettersOf(attributes), column, part);
    cells[column] = attributes ? withAttributes(cell, attributes) : cell;
  }
  return cells;
}

export function parseAnyCells(markup: string, part: string): RowCells {
  const cells: RowCells = [];
  let column = -1;
  for (const cell of children(parseXml(`<row>${markup}</row>`, part), "c")) {
    column = columnOf(lettersOf(cell.attributes), column, part);
    cells[column] = withAttributes(contentOf(cell), cell.attributes);
  }
  return cells;
}

function contentOf(cell: XmlElement): StoredCell {
  const [formula, stored, inline] = ["f", "v", "is"].map((name) => child(cell, name));
  return {
    style: 0,
    type: "n",
    value: inline ? plainTextOf(inline) : stored ? textOf(stored) : null,
    formula: formula && { text: textOf(formula), attributes: formula.attributes },
    richText: children(inline).some(({ name }) => name !== "t") ? inline : undefined,
  };
}

function withAttributes(cell: StoredCell, { s: style, t: type, ...others }: Attributes): StoredCell {
  delete others.r;
  const attributes = Object.keys(others).length > 0 ? others : undefined;
  return { ...cell, style: Number(style) || cell.style, type: type ?? cell.type, attributes };
}

function plainAttributes(markup: string): Attributes {
  const attributes: Attributes = {};
  if (markup === "") return attributes;
  for (const [, name, value] of markup.matchAll(/([\w:]+)="([^"]*)"/g)) attributes[name] = value;
  return attributes;
}

/** The attributes of a tag, from what follows its name. */
export function parseAttributes(markup: string, part: string): Attributes {
  return PLAIN_TAG.test(markup) ? plainAttributes(markup) : parseXml(`<tag${markup}/>`, part).attributes;
}

function lettersOf(attributes: Attributes | undefined): string | undefined {
  return attributes?.r?.replace(/[$\d]/g, "");
}

/** A cell that gives no address follows the one before it. */
function columnOf(letters: string | undefined, previous: number, part: string): number {
  const column = letters === undefined || letters === lettersFor(previous + 1) ? previous + 1 : columnIndex(letters);
  if (!(column >= 0 && column < SHEET_COLUMNS)) throw damaged(`its part ${part} has a cell outside the sheet`);
  return column;
}
