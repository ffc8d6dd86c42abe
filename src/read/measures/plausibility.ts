// Warnings on a model that can be read, but probably does not say what its author meant.
import type { Limit, Measure } from "../../model/problem";
import type { Context } from "../context";
import { MEASURES } from "../messages/measures";
import { PLAUSIBILITY } from "../messages/plausibility";
import type { LimitCells } from "../model";
import { cornerOf } from "../table";
import { isCurrency } from "../units";
import type { MeasureDraft } from "./drafts";

export interface SettledModel {
  /** These two run parallel, and so do the next two. */
  readonly drafts: readonly MeasureDraft[];
  readonly measures: readonly Measure[];
  readonly limits: readonly Limit[];
  readonly limitCells: readonly LimitCells[];
  readonly hasLimitTable: boolean;
}

/** Beside own values that all pass this, an effect under 1 is more likely a percentage than an amount. */
const LARGE_OWN_VALUE = 10;

function isFraction(number: number | null): number is number {
  return number !== null && number !== 0 && Math.abs(number) < 1;
}

function areAllAtLeast(least: number, own: readonly number[]): boolean {
  return own.some(Boolean) && own.every((value) => value === 0 || Math.abs(value) >= least);
}

/** Measures that play no part, or a part that the user may not expect. */
function checkUse({ drafts, measures, limits, hasLimitTable }: SettledModel, { notes }: Context): void {
  const bounded = new Set(limits.filter(({ min, max }) => min !== null || max !== null).map(({ measure }) => measure));
  drafts.forEach(({ sources: { cell, objective, matrix }, name, kind }, index) => {
    if (kind === "score" && measures[index].weight === 0 && !bounded.has(index)) {
      notes.warnings.add(cell ?? objective?.cell ?? null, MEASURES.unusedScore, name);
    } else if (matrix?.cells && !cell && hasLimitTable) {
      notes.warnings.add(cornerOf(matrix.cells.input), MEASURES.matrixWithoutRow, matrix);
    }
  });
}

/** Revenue subtracts inputs. Costs with minus signs, as in a cash flow, need a negative weight and a Min instead. */
function checkSigns({ drafts, measures, limits }: SettledModel, { notes }: Context): void {
  measures.forEach(({ name, kind, weight, own }, index) => {
    if (kind !== "input") return;
    const { figures, weightCell } = drafts[index];
    const negatives = figures.own.flat().filter(({ number }) => number !== null && number < 0);
    const isNegated = negatives.length > 0 && own.every((value) => value <= 0);
    const hasBudget = limits.some(({ measure, max }) => measure === index && max !== null && max > 0);
    if (isNegated && negatives.length > 1 && (weight > 0 || hasBudget)) {
      notes.warnings.add(negatives[0].cell, PLAUSIBILITY.negativeCosts, name);
    } else if (!isNegated && weight < 0) notes.warnings.add(weightCell, PLAUSIBILITY.negativeWeight, name);
  });
}

/** A cell that shows -10% holds -0.1, and its format is not visible here. */
function checkEffects({ figures }: MeasureDraft, { name, own, pairs }: Measure, { notes }: Context): void {
  if (!areAllAtLeast(LARGE_OWN_VALUE, own) || !pairs.every(({ effect }) => isFraction(effect))) return;
  const first = figures.effects.find(({ number }) => number);
  if (first?.number) notes.warnings.add(first.cell, PLAUSIBILITY.effectLikeShare, { name, effect: first.number });
}

/** As in a Max of 40% for a category's share of the budget. */
function checkBounds({ measures, limits, limitCells }: SettledModel, { notes }: Context): void {
  limits.forEach((limit, index) => {
    const sides = (["min", "max"] as const).filter((side) => isFraction(limit[side]) && Number(limit[side]) > 0);
    if (sides.length === 0 || (limit.measure !== "size" && !areAllAtLeast(1, measures[limit.measure].own))) return;
    for (const side of sides)
      notes.warnings.add(limitCells[index][side], PLAUSIBILITY.boundLikeShare, limit[side] ?? 0);
  });
}

/** `Cost (k€)` and `Value (M€)` are added up as they stand, unless a weight converts one. */
function checkScales({ drafts, measures }: SettledModel, { notes }: Context): void {
  const amounts = drafts.flatMap(({ sources, name, scale }, index) => {
    const label = sources.column?.name ?? name;
    const isComparable = measures[index].weight === 1 && (scale !== null || isCurrency(label));
    return isComparable ? [{ label, scale: scale ?? 1, cell: sources.column?.cell ?? sources.cell }] : [];
  });
  const other = amounts.find(({ scale }) => scale !== amounts[0].scale);
  if (other) notes.warnings.add(other.cell, PLAUSIBILITY.mixedScales, [amounts[0].label, other.label]);
}

export function checkPlausibility(model: SettledModel, context: Context): void {
  checkUse(model, context);
  checkSigns(model, context);
  model.drafts.forEach((draft, index) => checkEffects(draft, model.measures[index], context));
  checkBounds(model, context);
  checkScales(model, context);
}
