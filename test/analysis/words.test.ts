import { answer, type Query } from "../../src/analysis/answer";
import * as words from "../../src/analysis/words";
import type { Explanation, Frontier, Reversal, Robustness } from "../../src/model/analysis";
import type { Problem } from "../../src/model/problem";
import { measure, problem, project } from "../support/problems";
import { subjectOf } from "./subjects";

const model = problem({
  projects: [project("A"), project("B"), project("C"), project("D")],
  measures: [measure("Cost", "input", [5, 4, 3, 9]), measure("Value", "output", [15, 11, 7, 10])],
  limits: [{ measure: 0, category: null, min: null, max: 8 }],
});
const ask = (query: Query, asked: Problem = model) => answer({ ...subjectOf(asked), ...query });

describe("an explanation", () => {
  const explanation = ask({ kind: "explain" }).explanation!;
  const withFirst = (reversal: Reversal): Explanation => ({
    ...explanation,
    projects: [{ ...explanation.projects[0], reversal }, ...explanation.projects.slice(1)],
  });

  test("says what a reversal costs and what else moves, or what forbids it", () => {
    expect(words.describeClosestCall(model, explanation)).toBe("The closest call is A: leaving it out costs 3.");
    expect(words.describeReversal(explanation, 1)).toBe("Putting it in costs 3.");
    expect([1, 2, 3].map((project) => words.describeConsequence(model, explanation, project))).toEqual([
      "Drops A.",
      "Nothing else changes.",
      "Not possible: Cost must be at most 8.",
    ]);
    expect(words.describeStep(model, explanation.steps[0])).toBe("Raise Cost's Max from 8 to 9 to earn 3 more.");
    expect(words.describeUnexplained(model, explanation)).toBeNull();
  });

  test("owns up to what is not proven", () => {
    const stopped = withFirst({ kind: "possible", cost: 5, proven: false, entering: [], leaving: [0] });
    expect(words.describeReversal(stopped, 0)).toBe("Leaving it out costs at most 5 (not proven).");
    expect(words.describeClosestCall(model, stopped)).toMatch(/^The closest call found is B/);
    expect(
      words.describeUnexplained(model, { ...stopped, steps: [], untriedLimits: [explanation.steps[0].constraint] }),
    ).toBe("The search stopped early. Not worked out, or not proven: 1 of 4 projects; Cost's Max.");
  });

  test("says so if a reversal beats a ranking that was stopped", () => {
    const better = withFirst({ kind: "possible", cost: -2, proven: true, entering: [], leaving: [0] });
    expect(words.describeReversal(better, 0)).toBe("Leaving it out earns 2 more, which the stopped ranking missed.");
  });
});

describe("a frontier", () => {
  const frontier = ask({ kind: "frontier", measure: 0 }).frontier!;
  const describeWith = (changes: Partial<Frontier>) => words.describeFrontier(model, { ...frontier, ...changes });

  test("is summed up from the present budget, wherever that lies", () => {
    expect(describeWith({})).toBe(
      "Raising Cost from 8 to 9 would earn 3 more. Revenue peaks at 22, with a budget of 21.",
    );
    expect(describeWith({ budget: 30 })).toBe(
      "More Cost would earn nothing more: the best portfolio uses 21, within the Max of 30.",
    );
    expect(describeWith({ budget: null })).toMatch(/^Cost has no Max\./);
    expect(describeWith({ budget: 2, points: frontier.points.slice(1) })).toMatch(
      /^Raising Cost from 2 to 3 would admit a portfolio/,
    );
    expect(describeWith({ points: [] })).toBe("No amount of Cost makes a portfolio feasible.");
  });

  test("that was stopped claims neither a peak nor to be whole", () => {
    expect(describeWith({ coverage: "partial" })).toContain("The most found is 22");
    expect(words.describeCoverage(model, { ...frontier, coverage: "partial" })).toMatch(/^The search stopped early/);
    expect(words.describeCoverage(model, { ...frontier, coverage: "steps" })).toContain("evenly spread");
  });
});

describe("the verdict on the lead", () => {
  const robustness = ask({ kind: "robustness" }).robustness!;
  const verdictOn = (...shares: Partial<Robustness["portfolios"][number]>[]) =>
    words.describeWinner({
      ...robustness,
      portfolios: shares.map((share) => ({ ...robustness.portfolios[0], ...share })),
    });

  test("tells a clear winner from a close race, and both from a lead that tight limits undo", () => {
    expect(verdictOn({ bestShare: 0.93 }, {})).toBe(
      "The winner is clear: the recommended portfolio is best in 93% of 2,000 draws.",
    );
    const close = { bestShare: 0.3, highestShare: 0.4, withinLimitsShare: 0.9 };
    expect(verdictOn(close, { bestShare: 0.1 }, { bestShare: 0.6 })).toBe(
      "The winner is not clear: the recommended portfolio is best in 30% of 2,000 draws; rank 3 is best in 60%.",
    );
    expect(verdictOn({ ...close, withinLimitsShare: 0.5 }, {})).toContain(
      "keeps its limits in only 50% of 2,000 draws and is best in 30%",
    );
    expect(verdictOn({ bestShare: 0.5, highestShare: 0.99, withinLimitsShare: 0.51 }, {})).toMatch(
      /limits are tight.*99%.*only 51%/,
    );
    expect(verdictOn({ bestShare: 1 })).toMatch(/^Only one portfolio is listed/);
  });

  test("is withheld after too few draws", () => {
    const portfolios = [1, 0].map((bestShare) => ({ ...robustness.portfolios[0], bestShare }));
    const hasty = { ...robustness, draws: 8, portfolios };
    expect(words.isWinnerClear(hasty)).toBe(false);
    expect(words.describeWinner(hasty)).toBe("Stopped after 8 draws, too few to tell whether the winner is clear.");
  });

  test("never rounds a share to never or always", () => {
    expect([0, 0.001, 0.5, 0.999, 1].map(words.formatShare)).toEqual(["0%", "<1%", "50%", ">99%", "100%"]);
  });
});

test("a conflict is called smallest only if that is proven", () => {
  const constraints = [0, 1, 2].map((rule) => ({ kind: "rule", rule }) as const);
  const leadIn = (proven: boolean, irreducible: boolean) =>
    words.describeConflict({ constraints, proven, irreducible, remedies: [], jointRemedy: [], everyLimitTried: true });
  expect(leadIn(true, true)).toBe("These 3 cannot all hold, and no smaller set conflicts:");
  expect(leadIn(false, true)).toContain("the search for a smaller set did not finish");
  expect(leadIn(false, false)).toContain("some may play no part");
});
