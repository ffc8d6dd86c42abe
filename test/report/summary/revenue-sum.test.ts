import { evaluate } from "../../../src/model/evaluate";
import type { Measure } from "../../../src/model/problem";
import { describeRevenueSum } from "../../../src/report/summary/revenue-sum";
import { measure, problem, project } from "../../support/problems";

function sumOf(measures: Measure[], probability = 1) {
  const model = problem({ projects: [project("A", { probability })], measures });
  return describeRevenueSum(model, evaluate(model, [0]));
}

test("weights are shown, and a measure with none is left out", () => {
  const measures = [
    measure("Cost", "input", [-10], { weight: 2 }),
    measure("People", "input", [3], { weight: 0 }),
    measure("Sales", "output", [100]),
    measure("Fit", "score", [4], { weight: 0.5 }),
  ];
  expect(sumOf(measures, 0.9)).toBe("Sales + 0.5 × Fit − 2 × Cost = 90 + 0.5 × 4 − 2 × (-10) (expected values).");
});

test("many measures are added up by kind", () => {
  const costs = [1, 2, 3, 4, 5].map((year) => measure(`Year ${year}`, "input", [10], { weight: year }));
  expect(sumOf([...costs, measure("Sales", "output", [200])])).toBe("Sales − 5 weighted inputs = 200 − 150.");
});
