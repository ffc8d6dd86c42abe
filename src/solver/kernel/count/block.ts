// Counts the feasible selections of a small subproblem by trying them all at once.
import { domain } from "../domain";
import { isSelectionFeasible, loadSelection } from "../evaluate";
import { Vector } from "../memory";
import { model } from "../model";
import { Row, Subproblem } from "../relax/subproblem";
import {
  keepLinked,
  keepWithin,
  MOST_COLUMNS,
  MOST_SELECTIONS,
  selections,
  tabulateRow,
  totals,
  writeSelection,
} from "../relax/tabulate";
import { effort } from "./effort";

/** By selection: whether it is so near a row's side that it may yet break the requirement. */
const isDoubtful = changetype<Vector<bool>>(memory.data(MOST_SELECTIONS));
/** For each number of free projects taken, the columns that a portfolio of that size may not hold. */
const barred = changetype<Vector<i32>>(memory.data(4 * (MOST_COLUMNS + 1)));

export function countBlock(subproblem: Subproblem): i32 {
  const columns = subproblem.columns.length;
  isDoubtful.clear(1 << columns);
  let count = keepLinked(subproblem, listWithinSizes(subproblem));
  for (let index = 1; index < subproblem.rows.length && count > 0; index++) {
    const row = subproblem.rows.at(index);
    tabulateRow(row, columns);
    count = keepWithin(count, row.min, row.max);
    if (row.doubt > 0) markDoubtful(row, count);
  }
  effort.spend(subproblem.rows.length << columns);
  return count - countFalseHopes(subproblem, count);
}

function listWithinSizes(subproblem: Subproblem): i32 {
  const columns = subproblem.columns.length;
  for (let taken = 0; taken <= columns; taken++) {
    const size = domain.included + taken;
    barred[taken] = 0;
    for (let index = 0; index < columns; index++) {
      const project = subproblem.columns.at(index).project;
      if (size < project.minSize || size > project.maxSize) barred[taken] |= 1 << index;
    }
  }
  let count = 0;
  for (let selection = 0; selection < 1 << columns; selection++) {
    const taken = popcnt(selection);
    const size = domain.included + taken;
    selections[count] = selection;
    count += i32(size >= domain.minSize) & i32(size <= domain.maxSize) & i32((selection & barred[taken]) === 0);
  }
  return count;
}

function markDoubtful(row: Row, count: i32): void {
  for (let index = 0; index < count; index++) {
    const total = totals[selections[index]];
    if (total < row.min + row.doubt || total > row.max - row.doubt) isDoubtful[selections[index]] = true;
  }
}

/** How many of the selections kept turn out infeasible when worked out in full. */
function countFalseHopes(subproblem: Subproblem, count: i32): i32 {
  let infeasible = 0;
  domain.write();
  for (let index = 0; index < count; index++) {
    if (!isDoubtful[selections[index]]) continue;
    writeSelection(subproblem, selections[index]);
    loadSelection();
    infeasible += i32(!isSelectionFeasible());
    effort.spend(model.termCount);
  }
  return infeasible;
}
