// From all of an infeasible problem's constraints to a smallest set that conflicts.
import type { Conflict } from "../model/analysis";
import type { Constraint, Problem } from "../model/problem";
import type { Inquiry } from "./inquiry";
import type { Trials } from "./trials";

export type Narrowed = Pick<Conflict, "constraints" | "irreducible" | "proven">;

/** Of a time limit, one trial may take what one of this many tasks would. */
const TRIALS_TO_SHARE_AMONG = 8;
const MENDING_SHARE = 0.2;

/** Drops what is not needed: first in halves, at last one by one. The last constraints are the first to go. */
export function dropNeedless(
  trials: Trials,
  {
    order,
    inquiry,
    onNarrowed,
  }: { order: readonly Constraint[]; inquiry: Inquiry; onNarrowed?: (soFar: Narrowed) => void },
): Narrowed {
  let kept = order;
  let irreducible = true;
  let size = kept.length;
  do {
    size = Math.max(1, Math.ceil(size / 2));
    for (let end = kept.length; end > 0; end -= size) {
      const rest = [...kept.slice(0, Math.max(0, end - size)), ...kept.slice(end)];
      const verdict = trials.verdictOn(rest, inquiry.shareAmong(TRIALS_TO_SHARE_AMONG));
      if (verdict.kind === "unknown" && size === 1) irreducible = false;
      if (verdict.kind !== "conflict") continue;
      kept = rest;
      onNarrowed?.({ constraints: kept, irreducible: false, proven: false });
    }
  } while (size > 1);
  return { constraints: kept, irreducible: irreducible || kept.length === 1, proven: kept.length === 1 };
}

/**
 * Every portfolio breaks some constraint of a conflict. So no conflict is smaller than the smallest set that has one
 * of the broken constraints of each portfolio seen. Either that set conflicts, or a portfolio keeps to it and is seen.
 */
export function proveSmallest(trials: Trials, known: Narrowed, inquiry: Inquiry): Narrowed {
  if (known.proven) return known;
  const seen: ReadonlySet<Constraint>[] = [];
  for (;;) {
    const candidate = smallestHittingSet(seen, inquiry);
    if (candidate === null) return known;
    if (candidate.length === known.constraints.length) return { ...known, irreducible: true, proven: true };
    const verdict = trials.verdictOn(candidate, inquiry);
    if (verdict.kind === "unknown") return known;
    if (verdict.kind === "conflict") return { constraints: candidate, irreducible: true, proven: true };
    // Mending can be as hard as the whole problem, and is only a shortcut: it must leave time for the proof.
    seen.push(breakFewer(trials, verdict.broken, inquiry.atMost(inquiry.secondsLeft * MENDING_SHARE)));
  }
}

/** The fewer constraints a portfolio breaks, the more it tells. This mends them in ever smaller groups. */
export function breakFewer(trials: Trials, start: ReadonlySet<Constraint>, inquiry: Inquiry): ReadonlySet<Constraint> {
  let broken = start;
  const groups = [[...start]];
  for (const group of groups) {
    const toMend = group.filter((constraint) => broken.has(constraint));
    if (toMend.length === 0 || !inquiry.hasTime) continue;
    const unbroken = trials.constraints.filter((constraint) => !broken.has(constraint));
    const verdict = trials.verdictOn([...unbroken, ...toMend], inquiry);
    const half = Math.ceil(toMend.length / 2);
    if (verdict.kind === "hold") broken = verdict.broken;
    else if (toMend.length > 1) groups.push(toMend.slice(0, half), toMend.slice(half));
  }
  return broken;
}

/** This too is a portfolio problem: the constraints are its projects, and each costs 1. Null if time ran out. */
function smallestHittingSet(sets: readonly ReadonlySet<Constraint>[], inquiry: Inquiry): Constraint[] | null {
  if (sets.length === 0) return [];
  const members = [...new Set(sets.flatMap((set) => [...set]))];
  const positions = [...members.keys()];
  const problem: Problem = {
    projects: members.map(() => ({
      name: "",
      force: null,
      probability: 1,
      minSize: null,
      maxSize: null,
      categories: [],
    })),
    measures: [{ name: "", kind: "input", weight: 1, own: members.map(() => 1), pairs: [], errorMargin: null }],
    chanceEffects: [],
    limits: [],
    rules: sets.map((set) => ({ kind: "atLeast", count: 1, members: positions.filter((at) => set.has(members[at])) })),
  };
  const { portfolio, proven } = inquiry.best(problem);
  return portfolio && proven ? portfolio.projects.map((position) => members[position]) : null;
}
