// Excel on the web takes 5 MB a request and 5 MB a response, so large areas travel in pieces.
import type { Rectangle } from "../address";

export function cellCount({ rows, columns }: Rectangle): number {
  return rows * columns;
}

/** Top and bottom; left and right if it is a single row. */
export function halvesOf<Place extends Rectangle>(place: Place): Place[] {
  const { row, column, rows, columns } = place;
  const [top, left] = [Math.ceil(rows / 2), Math.ceil(columns / 2)];
  return rows > 1
    ? [
        { ...place, rows: top },
        { ...place, row: row + top, rows: rows - top },
      ]
    : [
        { ...place, columns: left },
        { ...place, column: column + left, columns: columns - left },
      ];
}

/** Halves it again and again until each piece fits, or is one cell. */
export function cutToFit<Place extends Rectangle>(place: Place, fits: (piece: Place) => boolean): Place[] {
  if (cellCount(place) <= 1 || fits(place)) return [place];
  return halvesOf(place).flatMap((half) => cutToFit(half, fits));
}

/** Consecutive items in groups that weigh no more than `limit`, unless one item alone does. */
export function pack<Item>(items: readonly Item[], weigh: (item: Item) => number, limit: number): Item[][] {
  const groups: Item[][] = [];
  let room = 0;
  for (const item of items) {
    const weight = weigh(item);
    if (groups.length === 0 || weight > room) {
      groups.push([]);
      room = limit;
    }
    groups[groups.length - 1].push(item);
    room -= weight;
  }
  return groups;
}

export function splitInTwo<Item>(items: readonly Item[]): Item[][] {
  const middle = Math.ceil(items.length / 2);
  return [items.slice(0, middle), items.slice(middle)];
}
