import { addressOf, type CellRef } from "../address";
import type { Change } from "../changes";
import { step, type Outbox, type Step } from "./outbox";
import { forEachOf, rangeOf, type Query } from "./request";

type Move = Extract<Change, { kind: "moveCell" }>;

export interface Moves {
  readonly kind: "moveCells";
  readonly moves: Move[];
}

export type GroupedChange = Exclude<Change, Move> | Moves;

const MOVES_PER_TRIP = 1_000;

/** A move needs a look at its cell first. Moves that follow each other share that trip. */
export function groupMoves(changes: readonly Change[]): GroupedChange[] {
  const grouped: GroupedChange[] = [];
  for (const change of changes) {
    const last = grouped.at(-1);
    if (change.kind !== "moveCell") grouped.push(change);
    else if (last?.kind === "moveCells" && last.moves.length < MOVES_PER_TRIP) last.moves.push(change);
    else grouped.push({ kind: "moveCells", moves: [change] });
  }
  return grouped;
}

export async function moveCells({ moves }: Moves, outbox: Outbox): Promise<Step[]> {
  const found = await outbox.flushAndAsk(forEachOf(moves, ({ from }) => formulaIn(from)));
  const formulas = new Map(moves.map(({ from }, index) => [addressOf(from), found[index]]));
  return moves.flatMap((move) => {
    const [from, to] = [addressOf(move.from), addressOf(move.to)];
    const formula = formulas.get(from) ?? null;
    formulas.set(from, null).set(to, formula);
    return from === to ? [] : moveStep(move, formula);
  });
}

/** `Range.moveTo` is newer than ExcelApi 1.9. */
function moveStep({ from, to }: Move, formula: string | null): Step {
  return step((workbook) => {
    const [source, target] = [rangeOf(workbook, from), rangeOf(workbook, to)];
    target.copyFrom(source, "All");
    // Copying shifts relative references.
    if (formula !== null) target.formulas = [[formula]];
    clearCells(source);
  }, formula?.length);
}

/** Part by part, because clearing "All" takes the comments too. Formats go first, which unmerges the cells. */
export function clearCells(range: Excel.Range): void {
  range.clear("Formats");
  range.clear("Hyperlinks");
  range.clear("Contents");
}

function formulaIn(cell: CellRef): Query<string | null> {
  return (workbook) => {
    const range = rangeOf(workbook, cell).load("formulas,values");
    return () => (range.formulas[0][0] === range.values[0][0] ? null : range.formulas[0][0]);
  };
}
