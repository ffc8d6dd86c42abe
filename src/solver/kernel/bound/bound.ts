// Lowers a subproblem's bound by turns: better shares for the prices, then better prices for the shares.
import { Subproblem } from "../relax/subproblem";
import { applyMultipliers, balanceShares, presentBound } from "./lagrangian";
import { reprice } from "./pricing";
import { balanceTallies, placeTallies } from "./tallies";

const SWEEPS = 2;

/**
 * No feasible portfolio of the subproblem earns more than the result. It stops below the cutoff, after so many
 * rounds, or once a round closes less than `leastProgress` of the room above the cutoff.
 */
export function boundOf(subproblem: Subproblem, cutoff: f64, rounds: i32, leastProgress: f64): f64 {
  const hasTallies = placeTallies(subproblem);
  applyMultipliers(subproblem);
  let bound = balance(subproblem, hasTallies);
  for (let round = 0; round < rounds && bound >= cutoff; round++) {
    const before = bound;
    const seemsFeasible = reprice(subproblem, 2 * (bound - cutoff) + 1e6 * subproblem.rounding);
    bound = balance(subproblem, hasTallies);
    if (!seemsFeasible && !(bound < cutoff)) return withoutPrices(subproblem);
    if ((subproblem.edges.length === 0 && !hasTallies) || abs(before - bound) <= leastProgress * (bound - cutoff))
      break;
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
