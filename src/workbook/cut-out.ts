import { contains, type Area, type Position } from "./address";

/** Areas that together cover `area` but for the holes. Rows with holes in the same columns share their areas. */
export function cutOut(area: Area, holes: readonly Position[]): Area[] {
  const holesByRow = new Map<number, number[]>();
  for (const { row, column } of holes.filter((hole) => contains(area, hole))) {
    const columns = holesByRow.get(row) ?? [];
    holesByRow.set(row, columns);
    columns.push(column);
  }
  for (const columns of holesByRow.values()) columns.sort((one, other) => one - other);
  const pattern = (row: number): string => holesByRow.get(row)?.join() ?? "";
  const end = area.row + area.rows;
  const edges = [...new Set([area.row, end, ...[...holesByRow.keys()].flatMap((row) => [row, row + 1])])]
    .filter((row) => row === area.row || row === end || pattern(row) !== pattern(row - 1))
    .sort((one, other) => one - other);
  return edges
    .slice(0, -1)
    .flatMap((row, index) => splitBand({ ...area, row, rows: edges[index + 1] - row }, holesByRow.get(row) ?? []));
}

function splitBand(band: Area, holeColumns: readonly number[]): Area[] {
  const starts = [band.column, ...holeColumns.map((column) => column + 1)];
  const ends = [...holeColumns, band.column + band.columns];
  return starts
    .map((column, index) => ({ ...band, column, columns: ends[index] - column }))
    .filter(({ columns }) => columns > 0);
}
