import { Footprint } from "../../src/analysis/footprint";
import { drawData } from "../../src/analysis/margins";
import { evaluate } from "../../src/model/evaluate";
import { DEFAULT_SETTINGS } from "../../src/model/settings";
import { createRandom } from "../../src/solver/random";
import { seededProblems } from "./subjects";

test("on drawn data, a footprint gives the totals that the model's formulas give", () => {
  for (const { seed, problem } of seededProblems(100)) {
    const random = createRandom(seed);
    const selection = [...problem.projects.keys()].filter(() => random() < 0.6);
    const footprint = new Footprint(problem, selection);
    const drawn = drawData(problem, DEFAULT_SETTINGS, random);
    const [chances, ones] = [NaN, 1].map((share) => new Float64Array(problem.projects.length).fill(share));
    footprint.fillChances(drawn, chances);
    const totals = drawn.measures.map(({ kind }, at) =>
      footprint.totalOf(drawn, at, kind === "output" ? chances : ones),
    );
    expect(totals).toEqual(evaluate(drawn, selection).totals.map((total) => expect.closeTo(total, 8)));
  }
});
