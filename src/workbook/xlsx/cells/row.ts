import type { Span } from "../sheet/rectangles";
import { escapeText } from "../xml/escapes";
import { PREFIX } from "../xml/parse";
import { serialize, serializeAttributes, tag } from "../xml/serialize";
import { isTrue, setAttributes, type Attributes } from "../xml/tree";
import { parseAttributes, parseCells } from "./parse-cells";
import { hasContent, lettersFor, type RowCells, type StoredCell } from "./stored-cell";

const FORMULA_TAG = new RegExp(`<${PREFIX}f[\\s/>]`);

/** What the file has for a row: within its opening tag, and between its tags. */
export interface RowMarkup {
  readonly part: string;
  readonly attributes: string;
  readonly cells: string;
}

/** A row stays markup until it is looked at, and is written back as it came until it is edited. */
export class Row {
  private parsedAttributes?: Attributes;
  private parsedCells?: RowCells;
  private knownFilled?: Span | null;
  private hasEdits = false;

  constructor(private readonly markup: RowMarkup = { part: "", attributes: "", cells: "" }) {}

  get attributes(): Attributes {
    return (this.parsedAttributes ??= parseAttributes(this.markup.attributes, this.markup.part));
  }

  get cells(): Readonly<RowCells> {
    return (this.parsedCells ??= this.glance());
  }

  /** The look of the cells that the row does not list, if it gives them one. */
  get style(): number | undefined {
    return isTrue(this.attributes.customFormat) ? Number(this.attributes.s) || 0 : undefined;
  }

  /** The first and last columns that hold a value or a formula; null if none does. */
  get filled(): Span | null {
    if (this.knownFilled === undefined) this.glance();
    return this.knownFilled ?? null;
  }

  get isEdited(): boolean {
    return this.hasEdits;
  }

  get mayHoldFormulas(): boolean {
    return this.hasEdits || FORMULA_TAG.test(this.markup.cells);
  }

  /** The cells, not kept: a pass over a large sheet then takes no memory. */
  glance(): RowCells {
    const cells = this.parsedCells ?? parseCells(this.markup.cells, this.markup.part);
    if (this.knownFilled === undefined) this.knownFilled = filledColumns(cells);
    return cells;
  }

  edit(): RowCells {
    if (!this.hasEdits) setAttributes(this, { spans: undefined });
    this.hasEdits = true;
    this.parsedCells ??= this.glance();
    this.knownFilled = undefined;
    return this.parsedCells;
  }

  render(index: number, prefix: string): string {
    const number = String(index + 1);
    const content = this.hasEdits ? renderCells(this.cells, number, prefix) : this.markup.cells;
    const attributes = Object.assign({ r: number }, this.attributes, { r: number });
    return content === "" && Object.keys(attributes).length === 1 ? "" : tag(`${prefix}row`, attributes, content);
  }
}

/** Goes by the keys if it has to search, as a row with one cell far to the right is nearly all holes. */
function filledColumns(cells: RowCells): Span | null {
  if (hasContent(cells[0]) && hasContent(cells.at(-1))) return { first: 0, last: cells.length - 1 };
  const columns = Object.keys(cells);
  const isFilled = (column: string): boolean => hasContent(cells[Number(column)]);
  const first = columns.find(isFilled);
  return first === undefined ? null : { first: Number(first), last: Number(columns.reverse().find(isFilled)) };
}

function renderCells(cells: Readonly<RowCells>, rowNumber: string, prefix: string): string {
  const rendered: string[] = [];
  cells.forEach((cell, column) => {
    if (cell) rendered.push(renderCell(cell, lettersFor(column) + rowNumber, prefix));
  });
  return rendered.join("");
}

function renderCell(cell: StoredCell, address: string, prefix: string): string {
  let opening = `<${prefix}c r="${address}"`;
  if (cell.style !== 0) opening += ` s="${cell.style}"`;
  if (cell.type !== "n") opening += serializeAttributes({ t: cell.type });
  if (cell.attributes) opening += serializeAttributes(cell.attributes);
  const formula = cell.formula ? tag(`${prefix}f`, cell.formula.attributes, escapeText(cell.formula.text)) : "";
  const content = formula + renderValue(cell, prefix);
  return content === "" ? `${opening}/>` : `${opening}>${content}</${prefix}c>`;
}

function renderValue({ type, value, richText }: StoredCell, prefix: string): string {
  if (richText) return serialize(richText, prefix);
  if (value === null) return "";
  if (type !== "inlineStr") return `<${prefix}v>${escapeText(value)}</${prefix}v>`;
  const keepSpaces = /^\s|\s$|\n/.test(value) ? ' xml:space="preserve"' : "";
  return `<${prefix}is><${prefix}t${keepSpaces}>${escapeText(value)}</${prefix}t></${prefix}is>`;
}
