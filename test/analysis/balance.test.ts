import { answer, type MapAxes } from "../../src/analysis/answer";
import type { Problem } from "../../src/model/problem";
import { measure, problem, project } from "../support/problems";
import { subjectOf } from "./subjects";

const balanceOf = (model: Problem, axes: MapAxes = {}) =>
  answer({ kind: "balance", ...subjectOf(model), ...axes }).balance!;

const model = problem({
  projects: [
    project("A", { probability: 0.9, categories: ["Growth", "Risky"], force: "in" }),
    project("B", { probability: 0.3, categories: ["Growth"], force: "in" }),
    project("C", { probability: 0.5, categories: ["Risky"], force: "out" }),
    project("D", { probability: 0.62, force: "in" }),
  ],
  measures: [
    measure("Cost", "input", [10, 20, 30, 40], { pairs: [{ first: 0, second: 1, effect: -4 }] }),
    measure("People", "input", [1, 2, 3, 4], { weight: 0 }),
    measure("Value", "output", [200, 180, 40, 0]),
  ],
});

test("the mix counts a project in each of its categories, with the pairs inside a category", () => {
  expect(balanceOf(model).mix).toEqual([
    { category: "Growth", candidates: 2, chosen: 2, totals: [26, 3, 234], cost: 26 },
    { category: "Risky", candidates: 2, chosen: 1, totals: [10, 1, 180], cost: 10 },
    { category: null, candidates: 1, chosen: 1, totals: [40, 4, 0], cost: 40 },
  ]);
});

test("unasked, the map shows reward against risk, sized by what revenue pays for", () => {
  const map = balanceOf(model).map!;
  expect(map).toMatchObject({
    x: { measure: "probability", border: 0.58 },
    y: { measure: 2, border: 105 },
  });
  expect(map.bubbles.map(({ size }) => size)).toEqual([10, 20, 30, 40]);
  expect(map.zones).toEqual([
    { x: "low", y: "high", candidates: 1, chosen: 1 },
    { x: "high", y: "high", candidates: 1, chosen: 1 },
    { x: "low", y: "low", candidates: 1, chosen: 0 },
    { x: "high", y: "low", candidates: 1, chosen: 1 },
  ]);
});

test("a project is near a border if the error margin could carry it across", () => {
  expect(balanceOf(model).map!.bubbles.map(({ nearBorder }) => nearBorder)).toEqual([false, false, false, true]);
});

test("an axis that the user leaves out is never the one that they chose", () => {
  expect(balanceOf(model, { x: 2 }).map).toMatchObject({ x: { measure: 2 }, y: { measure: "probability" } });
});

test("with no probabilities or categories there is no mix, and the map shows value against cost", () => {
  const plain = problem({ measures: [measure("Cost", "input", [1, 2]), measure("Value", "output", [5, 3])] });
  expect(balanceOf(plain)).toMatchObject({ mix: [], map: { x: { measure: 0 }, y: { measure: 1 } } });
});

test("a single measure makes no map", () => {
  expect(balanceOf(problem({ measures: [measure("Value", "output", [5, 3])] })).map).toBeNull();
});

test("with several outputs, reward is their sum by weight", () => {
  const measures = [...model.measures, measure("Savings", "output", [0, 10, 100, 5], { weight: 2 })];
  const map = balanceOf({ ...model, measures }).map!;
  expect(map.y).toEqual({ measure: "outputs", border: 162.5 });
  expect(map.bubbles.map(({ y }) => y)).toEqual([200, 200, 240, 10]);
});
