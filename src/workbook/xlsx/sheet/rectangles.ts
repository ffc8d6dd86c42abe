import { clip, localAddress, parseRectangle, type Position, type Rectangle } from "../../address";

/** A run of rows or of columns. */
export interface Span {
  readonly first: number;
  readonly last: number;
}

/** Reads a list such as `A1:B4 D7`. */
export function parseRectangles(list: string | undefined): Rectangle[] {
  return (list ?? "").split(/\s+/).flatMap((address) => parseRectangle(address) ?? []);
}

export function formatRectangles(rectangles: readonly Rectangle[]): string {
  return rectangles.map((rectangle) => localAddress(rectangle)).join(" ");
}

export function overlaps(address: string | undefined, bounds: Rectangle): boolean {
  return parseRectangles(address).some((rectangle) => clip(rectangle, bounds));
}

/** What is left of `whole` above, beside and below the hole. */
export function subtract(whole: Rectangle, removed: Rectangle): Rectangle[] {
  const hole = clip(whole, removed);
  if (!hole) return [whole];
  const below = hole.row + hole.rows;
  const right = hole.column + hole.columns;
  return [
    { ...whole, rows: hole.row - whole.row },
    { ...hole, column: whole.column, columns: hole.column - whole.column },
    { ...hole, column: right, columns: whole.column + whole.columns - right },
    { ...whole, row: below, rows: whole.row + whole.rows - below },
  ].filter(({ rows, columns }) => rows > 0 && columns > 0);
}

/** Adds a rectangle to the list, as one with those that it continues. */
export function join(list: readonly Rectangle[], added: Rectangle): Rectangle[] {
  for (const neighbor of list) {
    const both = continued(neighbor, added) ?? continued(added, neighbor);
    if (!both) continue;
    const others = list.filter((rectangle) => rectangle !== neighbor);
    return join(others, both);
  }
  return [...list, added];
}

function continued(first: Rectangle, { row, column, rows, columns }: Rectangle): Rectangle | null {
  const isBelow = row === first.row + first.rows && column === first.column && columns === first.columns;
  const isBeside = column === first.column + first.columns && row === first.row && rows === first.rows;
  if (isBelow) return { ...first, rows: first.rows + rows };
  return isBeside ? { ...first, columns: first.columns + columns } : null;
}

/** The rectangle, moved as far as `to` lies from `from`. */
export function moved(rectangle: Rectangle, from: Position, to: Position): Rectangle {
  return { ...rectangle, row: rectangle.row + to.row - from.row, column: rectangle.column + to.column - from.column };
}

export function topLeftOf(rectangles: readonly Rectangle[]): Position {
  const least = (side: keyof Position): number => rectangles.reduce((min, next) => Math.min(min, next[side]), Infinity);
  return { row: least("row"), column: least("column") };
}

export function* positionsIn({ row, column, rows, columns }: Rectangle): Generator<Position, void> {
  for (let down = 0; down < rows; down++) {
    for (let across = 0; across < columns; across++) yield { row: row + down, column: column + across };
  }
}
