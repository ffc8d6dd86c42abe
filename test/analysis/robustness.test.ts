import { answer } from "../../src/analysis/answer";
import type { Problem } from "../../src/model/problem";
import type { Settings } from "../../src/model/settings";
import { measure, problem, project } from "../support/problems";
import { subjectOf } from "./subjects";

const robustnessOf = (model: Problem, settings: Partial<Settings> = {}) =>
  answer({ kind: "robustness", ...subjectOf(model, settings) }).robustness!;
const exactlyOne = { measure: "size", category: null, min: 1, max: 1 } as const;
/** Three standard errors of a share, over 2,000 draws. */
const about = (share: number) => ({ asymmetricMatch: (value: number) => Math.abs(value - share) < 0.034 });

describe("error in the data", () => {
  test("a lead of 100 to 95 holds as often as the overlap of the two ranges says", () => {
    // A is even on [90, 110], B on [85.5, 104.5]. B wins on a triangle of 14.5² / 2 out of 20 × 19.
    const model = problem({ measures: [measure("Value", "output", [100, 95])], limits: [exactlyOne] });
    const upset = 14.5 ** 2 / 2 / (20 * 19);
    expect(robustnessOf(model).portfolios).toMatchObject([
      { bestShare: about(1 - upset), highestShare: about(1 - upset), withinLimitsShare: 1 },
      { bestShare: about(upset) },
    ]);
  });

  test("a measure's own margin replaces that of the settings", () => {
    const model = problem({
      measures: [measure("Value", "output", [100, 95], { errorMargin: 0.02 })],
      limits: [exactlyOne],
    });
    expect(robustnessOf(model)).toMatchObject({ margins: [0.02], portfolios: [{ bestShare: 1 }, { bestShare: 0 }] });
  });

  test("a portfolio that breaks a limit cannot be best, though it earns the most", () => {
    // A's cost is even on [90, 110], so within 105 three times in four. B's is on [99, 121], and is never listed.
    const model = problem({
      measures: [measure("Cost", "input", [100, 110, 10]), measure("Value", "output", [900, 800, 100])],
      limits: [exactlyOne, { measure: 0, category: null, min: null, max: 105 }],
    });
    expect(robustnessOf(model).portfolios).toMatchObject([
      { bestShare: about(0.75), highestShare: 1, withinLimitsShare: about(0.75) },
      { bestShare: about(0.25), highestShare: 0, withinLimitsShare: 1 },
    ]);
    expect(robustnessOf(model, { top: 1 }).noneWithinLimitsShare).toEqual(about(0.25));
  });

  test("a category's limit is checked on that category's part of the draw", () => {
    const model = problem({
      projects: [project("A", { categories: ["Upkeep"], force: "in" }), project("B", { force: "in" })],
      measures: [measure("Cost", "input", [100, 500])],
      limits: [{ measure: 0, category: "Upkeep", min: 95, max: 105 }],
    });
    expect(robustnessOf(model).portfolios[0].withinLimitsShare).toEqual(about(0.5));
  });

  test("probabilities are drawn too, and a sure project stays sure", () => {
    // A yields 100 × [0.72, 0.88], which passes B's sure 76 three times in four.
    const model = problem({
      projects: [project("A", { probability: 0.8 }), project("B")],
      measures: [measure("Value", "output", [100, 76], { errorMargin: 0 })],
      limits: [exactlyOne],
    });
    expect(robustnessOf(model).portfolios[0].bestShare).toEqual(about(0.75));
  });

  test("with no margin, portfolios that tie share first place", () => {
    const model = problem({ measures: [measure("Value", "output", [7, 7, 1])], limits: [exactlyOne] });
    expect(robustnessOf(model, { errorMargin: 0 }).portfolios.map(({ bestShare }) => bestShare)).toEqual([0.5, 0.5, 0]);
  });
});

describe("success and failure", () => {
  const both = (first: number, second: number) => [
    project("A", { force: "in", probability: first }),
    project("B", { force: "in", probability: second }),
  ];

  test("a synergy needs both projects to succeed, and costs are paid either way", () => {
    // Neither 0.2 × 0.6 = 12%: −50. B alone 8%: −10. A alone 48%: 50. Both 32%: 120.
    const model = problem({
      projects: both(0.8, 0.4),
      measures: [
        measure("Cost", "input", [30, 20]),
        measure("Value", "output", [100, 40], { pairs: [{ first: 0, second: 1, effect: 30 }] }),
      ],
    });
    expect(robustnessOf(model).portfolios[0].outcomes).toEqual({
      percentile10: -50,
      percentile50: 50,
      percentile90: 120,
      chanceOfLoss: about(0.2),
    });
  });

  test("an outcome interaction changes the chance, and breaking even is no loss", () => {
    const model = problem({
      projects: both(0.5, 1),
      chanceEffects: [{ affected: 0, cause: 1, effect: 0.45 }],
      measures: [measure("Cost", "input", [0.1, 0.2]), measure("Value", "output", [10, 0.3])],
    });
    expect(robustnessOf(model).portfolios[0].outcomes).toMatchObject({
      percentile10: expect.closeTo(10),
      chanceOfLoss: 0,
    });
  });
});

test("the same model gives the same draws", () => {
  const model = problem({ measures: [measure("Value", "output", [100, 95, 97])], limits: [exactlyOne] });
  expect(robustnessOf(model)).toEqual(robustnessOf(model));
  expect(robustnessOf(model)).toMatchObject({ draws: 2000, complete: true });
});
