// Lowers a subproblem's bound by turns: better shares for the prices, then better prices for the shares.
import { Subproblem } from "../relax/subproblem";
import { applyMultipliers, balanceShares, presentBound } from "./lagrangian";
import { reprice } from "./pricing";
import { balanceTallies, placeTallies } from "./tallies";

const SWEEPS = 2;

/** How hard to try: with no cutoff in sight, at the top of a search, and at its other nodes. */
export enum Care {
  Survey,
  Thorough,
  Brisk,
}

function mostRounds(care: Care): i32 {
  return care === Care.Survey ? 10 : care === Care.Thorough ? 30 : 4;
}

/** A round that closes less than this share of the room above the cutoff is the last. */
function leastProgress(care: Care): f64 {
  return care === Care.Survey ? 1e-6 : care === Care.Thorough ? 0.005 : 0.15;
}

/** No feasible portfolio of the subproblem earns more than the result. It stops early below the cutoff. */
export function boundOf(subproblem: Subproblem, cutoff: f64, care: Care): f64 {
  const hasTallies = placeTallies(subproblem);
  applyMultipliers(subproblem);
  let bound = balance(subproblem, hasTallies);
  for (let round = 0; round < mostRounds(care) && bound >= cutoff; round++) {
    const before = bound;
    const seemsFeasible = reprice(subproblem, 2 * (bound - cutoff) + 1e6 * subproblem.rounding);
    bound = balance(subproblem, hasTallies);
    if (!seemsFeasible && !(bound < cutoff)) return withoutPrices(subproblem);
    const isPlainLinearProgram = subproblem.edges.length === 0 && !hasTallies;
    if (isPlainLinearProgram || abs(before - bound) <= leastProgress(care) * (bound - cutoff)) break;
  }
  return bound;
}

function balance(subproblem: Subproblem, hasTallies: bool): f64 {
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    balanceShares(subproblem);
    if (hasTallies) balanceTallies(subproblem);
  }
  return presentBound(subproblem);
}

/** Prices that failed to prove the rows contradictory are too large to go on with. */
function withoutPrices(subproblem: Subproblem): f64 {
  for (let index = 0; index < subproblem.rows.length; index++) subproblem.rows.at(index).price = 0;
  for (let index = 0; index < subproblem.edges.length; index++) subproblem.edges.at(index).share = 0;
  applyMultipliers(subproblem);
  return balance(subproblem, false);
}
