// A way to good portfolios that needs no bound, for models whose dense interactions make the bound a poor guide.
//
// Around a fractional selection, each project is given the values that it has at the margin, and the interactions are
// dropped. That problem is easy. Its answer pulls the fractional selection towards it, and so on.
import type { Selection } from "../../model/problem";
import { Kernel } from "../bridge/kernel";
import { compile, type Model } from "../compile/compile";
import type { Random } from "../random";
import { statesOf } from "../region";
import type { Goal } from "../search/goal";
import { scaleOf } from "../search/scale";
import { Shortlist } from "../search/shortlist";
import { dive } from "./dive";
import { tangentProblem } from "./tangent";

const ROUNDS = 8;
/** The answers to each easy problem that are tried on the real one. */
const TRIED = 5;
const PULL = 0.6;

/** Yields wherever it can pause. */
export function* followMeanField(model: Model, goal: Goal, random: Random): Generator<void> {
  const { problem, size, projectCount } = model;
  const share = (size.min + (0.25 + random() / 2) * (size.max - size.min)) / projectCount;
  let point = problem.projects.map(() => share);
  for (let round = 0; round < ROUNDS; round++) {
    const answers = yield* goodSelections(compile(tangentProblem(problem, point)), random);
    if (answers.length === 0) return;
    for (const selection of answers) goal.offer(selection);
    const states = statesOf(model, answers[0]);
    point = point.map((value, project) => value + PULL * (states[project] - value));
    yield;
  }
}

function* goodSelections(model: Model, random: Random): Generator<void, Selection[]> {
  const scale = scaleOf(model.revenue);
  const goal = new Shortlist(model.problem, scale, TRIED);
  const kernel = new Kernel(model);
  const root = kernel.surveyRoot(scale.floor);
  if (root) yield* dive({ kernel, root, goal, random, attempt: 0 });
  kernel.close();
  return goal.entries.slice(0, TRIED).map(({ portfolio }) => portfolio.projects);
}
