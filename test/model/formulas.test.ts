import { breachesOf, isFeasible, limitTotals } from "../../src/model/constraints";
import { evaluate, impossibleChances } from "../../src/model/evaluate";
import type { Rule } from "../../src/model/problem";
import { measure, problem, project } from "../support/problems";

const linked = problem({
  projects: [
    project("A", { probability: 0.5, categories: ["Growth"] }),
    project("B", { probability: 0.8 }),
    project("C", { probability: 0.9, categories: ["Growth"] }),
  ],
  measures: [
    measure("Cost", "input", [10, 20, 30], { pairs: [{ first: 0, second: 1, effect: -4 }] }),
    measure("Value", "output", [100, 200, 300], { pairs: [{ first: 0, second: 1, effect: 50 }], weight: 2 }),
    measure("Fit", "score", [1, 2, 3], { weight: 10 }),
  ],
  chanceEffects: [
    { affected: 0, cause: 1, effect: 0.25 },
    { affected: 2, cause: 0, effect: 0.2 },
  ],
});

test("revenue counts all three kinds of interaction, and the weights", () => {
  const value = 0.75 * 100 + 0.8 * 200 + 0.75 * 0.8 * 50;
  expect(evaluate(linked, [0, 1])).toEqual({ projects: [0, 1], totals: [26, value, 3], revenue: 2 * value - 26 + 30 });
});

test("a chance above 1 is not clamped, but is pointed out", () => {
  expect(evaluate(linked, [0, 2]).totals[1]).toBeCloseTo(0.5 * 100 + 1.1 * 300);
  expect(impossibleChances(linked, [0, 2])).toEqual([2]);
});

test("a category's total leaves out other projects, though they still change its chances", () => {
  const limits = ([0, 1, "size"] as const).map((each) => ({ measure: each, category: "Growth", min: null, max: null }));
  expect(limitTotals({ ...linked, limits }, [0, 1])).toEqual([10, 75, 1]);
});

test("decimal costs that add up to the budget meet it, and a cent more does not", () => {
  const costs = measure("Cost", "input", [283.75, 290.27, 123.69, 201.35, 155.29]);
  const within = (max: number) =>
    problem({ measures: [costs], limits: [{ measure: 0, category: null, min: null, max }] });
  expect(isFeasible(within(1054.35), [0, 1, 2, 3, 4])).toBe(true);
  expect(breachesOf(within(1054.34), [0, 1, 2, 3, 4])).toEqual([
    { constraint: { kind: "limit", limit: 0, side: "max" }, amount: expect.closeTo(0.01) },
  ]);
});

test.each<[Rule, string]>([
  [{ kind: "requires", project: 0, others: [1, 2] }, "- B C BC ABC"],
  [{ kind: "requiresOneOf", project: 0, others: [1, 2] }, "- B AB C AC BC ABC"],
  [{ kind: "excludes", project: 0, others: [1, 2] }, "- A B C BC"],
  [{ kind: "together", project: 0, others: [1, 2] }, "- ABC"],
  [{ kind: "atMost", count: 1, members: [0, 1, 2] }, "- A B C"],
  [{ kind: "atLeast", count: 2, members: [0, 1, 2] }, "AB AC BC ABC"],
  [{ kind: "exactly", count: 1, members: [0, 1] }, "A B AC BC"],
])("the rule %j allows only %s", (rule, allowed) => {
  const selections = Array.from({ length: 8 }, (_, bits) => [0, 1, 2].filter((index) => bits & (1 << index)));
  const kept = selections.filter((selection) => isFeasible({ ...linked, rules: [rule] }, selection));
  expect(kept.map((selection) => selection.map((index) => "ABC"[index]).join("") || "-").join(" ")).toBe(allowed);
});

test("a project's own size limits apply only when it is chosen", () => {
  const sized = { ...linked, projects: [project("A", { maxSize: 1 }), project("B", { minSize: 2 }), project("C")] };
  expect([[0], [0, 2], [1], [1, 2]].map((each) => isFeasible(sized, each))).toEqual([true, false, false, true]);
});
