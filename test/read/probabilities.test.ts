import type { MemoryCell } from "../support/memory-workbook";
import { _, book, expectPlain, expectProblem, expectWarning, LIST_HEADINGS, modelOf, PROJECTS } from "./support";

function withChances(own: MemoryCell[], effect?: MemoryCell) {
  return book({
    Projects: PROJECTS.map((row, line) => [...row, ["Probability", ...own][line] ?? _]),
    Interactions: effect === undefined ? null : [LIST_HEADINGS, ["Alpha", "Beta", "Probability", effect]],
  });
}

describe("probabilities", () => {
  it("are all 1 where none is given", () => expectPlain(withChances([])));

  it("take the row as affected and the column as the cause", async () => {
    const Probability = [
      [_, "Alpha", "Beta", "Gamma"],
      ["Alpha", 0.5, 0.1],
      ["Beta", -0.2, "60%"],
      ["Gamma", _, _, 0],
    ];
    const { problem } = await modelOf(book({ Probability }));
    expect(problem.projects.map(({ probability }) => probability)).toEqual([0.5, 0.6, 0]);
    expect(problem.chanceEffects).toEqual([
      { affected: 0, cause: 1, effect: 0.1 },
      { affected: 1, cause: 0, effect: -0.2 },
    ]);
  });

  it("take a blank among others for 1, with a warning", async () => {
    const { problem } = await expectWarning(withChances([0.5, _, 0.7]), "Projects!E5", "taken as certain");
    expect(problem.projects[1].probability).toBe(1);
  });

  it("may all be typed as 90 for 90%, their changes too", async () => {
    const { problem, cells } = await expectWarning(withChances([90, "60%", 100], -5), "Projects!E4", "90 for 90%");
    expect(problem.projects.map(({ probability }) => probability)).toEqual([0.9, 0.6, 1]);
    expect(problem.chanceEffects[0].effect).toBe(-0.05);
    expect(cells.wholePercentages).toBe(true);
    expect(cells.convertedNumbers.map(({ value }) => value).sort()).toEqual([-0.05, 0.6, 0.9, 1]);
  });

  it.each<[MemoryCell[], MemoryCell | undefined, string, string]>([
    [[0.9, 60, 0.7], undefined, "Projects!E5", "Did you mean 60%?"],
    [["90%", 60, "70%"], undefined, "Projects!E5", "Did you mean 60%?"],
    [[90, 0.6, 70], undefined, "Projects!E5", "looks like a fraction"],
    [[90, 160, 70], undefined, "Projects!E5", "cannot be a probability"],
    [[1.2], undefined, "Projects!E4", "cannot be a probability"],
    [[0.9, -0.1, 1], undefined, "Projects!E5", "cannot be a probability"],
    [[0.9, 0.6, 0.7], 5, "Interactions!E4", "Did you mean 5%?"],
    [[90, 60, 70], 0.05, "Interactions!E4", "looks like a fraction"],
  ])("may not be %j with an effect of %j", (own, effect, cell, text) =>
    expectProblem(withChances(own, effect), cell, text),
  );

  it("get a warning where interactions can take them past 0 or 1", async () => {
    await expectWarning(withChances([0.9, 1, 1], 0.2), "Projects!E4", "110%");
    await expectWarning(withChances([0.1, 1, 1], -0.2), "Projects!E4", "-10%");
  });
});
