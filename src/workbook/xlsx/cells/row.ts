import { columnLetters } from "../../address";
import { escapeText } from "../xml/escapes";
import { PREFIX } from "../xml/parse";
import { serialize, serializeAttributes, tag } from "../xml/serialize";
import { isTrue, setAttributes, type Attributes } from "../xml/tree";
import { parseAttributes, parseCells } from "./parse-cells";
import type { RowCells, StoredCell } from "./stored-cell";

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

  get isEdited(): boolean {
    return this.hasEdits;
  }

  get mayHoldFormulas(): boolean {
    return this.hasEdits || FORMULA_TAG.test(this.markup.cells);
  }

  /** The cells, not kept: a pass over a large sheet then takes no memory. */
  glance(): RowCells {
    return this.parsedCells ?? parseCells(this.markup.cells, this.markup.part);
  }

  edit(): RowCells {
    if (!this.hasEdits) setAttributes(this, { spans: undefined });
    this.hasEdits = true;
    return (this.parsedCells ??= this.glance());
  }

  render(index: number, prefix: string): string {
    const number = String(index + 1);
    const content = this.hasEdits ? renderCells(this.cells, number, prefix) : this.markup.cells;
    const attributes = Object.assign({ r: number }, this.attributes, { r: number });
    return content === "" && Object.keys(attributes).length === 1 ? "" : tag(`${prefix}row`, attributes, content);
  }
}

const LETTERS: string[] = [];

function renderCells(cells: Readonly<RowCells>, rowNumber: string, prefix: string): string {
  const rendered: string[] = [];
  cells.forEach((cell, column) => {
    if (cell) rendered.push(renderCell(cell, (LETTERS[column] ??= columnLetters(column)) + rowNumber, prefix));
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
