// Finds the blocks of cells on a sheet that could be tables.
import { canBeHeading } from "../../read/headings";
import { isBlank, labelOf } from "../../read/labels";
import { View } from "../../read/view";
import { areaOf, clip, contains, type Area, type CellRef } from "../../workbook/address";
import { enclose } from "../../workbook/common/enclose";
import { valueAt, type Grid } from "../../workbook/grid";
import { across, cellsOf, indexOn, lastOn, stripOf, type Axis } from "../grow/axis";

/** Headings stand this near the top of a block, under any title that touches them. */
const LINES_TO_HEADINGS = 4;

function filledIn(grid: Grid, area: Area): CellRef[] {
  const used = clip(area, grid.area);
  return used ? cellsOf(used).filter((cell) => !isBlank(valueAt(grid, cell))) : [];
}

/** The rows or columns at a distance before and after the area. */
function flanks(area: Area, axis: Axis, distance: number): Area[] {
  const indexes = [indexOn(axis, area) - distance, lastOn(axis, area) + distance];
  return indexes.map((index) => stripOf({ sheet: area.sheet, axis, index }, area));
}

function growAlong(grid: Grid, start: Area, axis: Axis): Area {
  for (let block = start; ;) {
    const { row, column, rows, columns } = block;
    const frame = { ...block, row: row - 1, column: column - 1, rows: rows + 2, columns: columns + 2 };
    const touching = flanks(frame, axis, 0).flatMap((strip) => filledIn(grid, strip));
    if (touching.length === 0) return block;
    block = touching.map(areaOf).reduce(enclose, block);
  }
}

/** The cells that hang together with these, by a side or a corner: Excel's "current region". */
function blockAround(grid: Grid, start: Area): Area {
  const block = growAlong(grid, growAlong(grid, start, "columns"), "rows");
  return block === start ? block : blockAround(grid, block);
}

export function hasHeadings(grid: Grid, area: Area): boolean {
  const view = new View(grid, area);
  return view.firstFilledLines(LINES_TO_HEADINGS).some((line) => {
    const values = view.positions.map((position) => view.value(line, position)).filter((value) => !isBlank(value));
    return (
      values.length >= Math.min(2, area.columns) && values.length * 2 >= area.columns && values.every(canBeHeading)
    );
  });
}

/** A table that lists the same projects again is another table. */
function repeatsLabels(grid: Grid, left: Area, right: Area): boolean {
  const labels = filledIn(grid, { ...right, columns: 1 }).filter((cell) => canBeHeading(valueAt(grid, cell)));
  const repeated = labels.filter((cell) =>
    filledIn(grid, { ...left, row: cell.row, rows: 1 }).some(
      (other) => labelOf(valueAt(grid, other)) === labelOf(valueAt(grid, cell)),
    ),
  );
  return repeated.length > 1 && repeated.length * 2 > labels.length;
}

/** Whether two blocks with one empty line between them are parts of one table. */
function isOneTable(grid: Grid, blocks: readonly Area[], axis: Axis): boolean {
  const [first, second] = [...blocks].sort((one, another) => indexOn(axis, one) - indexOn(axis, another));
  const side = across(axis);
  const overlap =
    Math.min(lastOn(side, first), lastOn(side, second)) - Math.max(indexOn(side, first), indexOn(side, second)) + 1;
  const share = overlap / Math.max(first[side], second[side]);
  if (axis === "columns") return share >= 0.6 && !repeatsLabels(grid, first, second);
  // The parts of a table with an empty column are narrower than the whole.
  const isWithin = overlap === Math.min(first.columns, second.columns) && first.column === second.column;
  return (
    (share >= 0.75 || (isWithin && first.columns < second.columns && first.rows > 1)) && !hasHeadings(grid, second)
  );
}

/** The blocks that reach to this distance before and after the region. */
function neighbours(grid: Grid, region: Area, axis: Axis, distance: number): Area[] {
  return flanks(region, axis, distance).flatMap((strip) => {
    const seeds = filledIn(grid, strip).map(areaOf);
    return seeds.length === 0 ? [] : [blockAround(grid, seeds.reduce(enclose))];
  });
}

function otherPart(grid: Grid, region: Area): Area | undefined {
  const partsAt = (axis: Axis, distance: number): Area[] =>
    neighbours(grid, region, axis, distance).filter((block) => isOneTable(grid, [region, block], axis));
  // Across two empty rows a table goes on only in the very same columns. Two columns could be a box of assumptions.
  const isAligned = ({ column, columns }: Area): boolean =>
    columns > 2 && column === region.column && columns === region.columns;
  return partsAt("columns", 2).at(0) ?? partsAt("rows", 2).at(0) ?? partsAt("rows", 3).find(isAligned);
}

function regionFrom(grid: Grid, start: Area): Area {
  for (let region = blockAround(grid, start); ;) {
    const part = otherPart(grid, region);
    if (!part) return region;
    region = blockAround(grid, enclose(region, part));
  }
}

/** The table that a cell is in or beside, across an empty column and up to two empty rows. It may take in a title and totals. */
export function regionAround(grid: Grid, start: Area): Area {
  // A cell in a matrix that is mostly empty touches nothing, but lies within the region of the label on its left.
  let region = regionFrom(grid, start);
  for (const cell of filledIn(grid, { ...start, column: 0, rows: 1, columns: start.column }).reverse()) {
    const other = contains(region, cell) ? region : regionFrom(grid, areaOf(cell));
    if (!contains(other, start)) break;
    region = enclose(region, other);
  }
  return region;
}

/** The regions of a sheet that have at least two rows and two columns, from the top. */
export function regionsOf(grid: Grid): Area[] {
  const regions: Area[] = [];
  for (const cell of filledIn(grid, grid.area)) {
    if (!regions.some((region) => contains(region, cell))) regions.push(regionFrom(grid, areaOf(cell)));
  }
  const isInside = (region: Area, other: Area): boolean =>
    other !== region && contains(other, region) && other.rows * other.columns > region.rows * region.columns;
  return regions.filter(
    (region) => region.rows > 1 && region.columns > 1 && !regions.some((other) => isInside(region, other)),
  );
}
