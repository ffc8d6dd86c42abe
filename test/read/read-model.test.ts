import fc from "fast-check";
import type { Problem } from "../../src/model/problem";
import { readModel } from "../../src/read/read-model";
import { addressOf } from "../../src/workbook/address";
import { valueAt, type CellValue } from "../../src/workbook/grid";
import { MemoryWorkbook } from "../support/memory-workbook";
import { randomProblem } from "../support/random-problem";
import { layOut, renamed } from "./random-layout";
import { date, modelOf } from "./support";

const SEEDS = Array.from({ length: 250 }, (_, seed) => seed);

/** A problem that a workbook can hold: no sizes cross, and each limit stands once, on a category that some project has. */
function problemFor(seed: number): Problem {
  const random = renamed(randomProblem(seed, { values: seed % 4 ? "cents" : "ties" }), seed);
  const projects = random.projects.map((project) => (project.minSize ? { ...project, maxSize: null } : project));
  const problem = { ...random, projects };
  const categories = [null, ...problem.projects.flatMap((project) => project.categories)];
  const limits = new Map(problem.limits.map((limit) => [`${limit.measure} ${limit.category}`, limit]));
  return { ...problem, limits: [...limits.values()].filter(({ category }) => categories.includes(category)) };
}

/** Without what a layout may change: the order of pairs, the case of measures, and digits that text does not show. */
function essence(problem: Problem): unknown {
  const measures = problem.measures.map((measure) => ({
    ...measure,
    name: measure.name.toLowerCase(),
    pairs: [...measure.pairs].sort((one, other) => one.first - other.first || one.second - other.second),
  }));
  const limits = problem.limits.filter(({ min, max }) => min !== null || max !== null);
  const round = (_key: string, value: unknown) => (typeof value === "number" ? Number(value.toFixed(6)) : value);
  return JSON.parse(JSON.stringify({ ...problem, measures, limits }, round));
}

describe("a random problem in a random ordinary layout", () => {
  it("reads back the same", async () => {
    for (const seed of SEEDS) {
      const reading = await readModel(layOut(problemFor(seed), seed));
      const read = reading.kind === "model" ? essence(reading.model.problem) : reading.problems;
      expect({ seed, read }).toEqual({ seed, read: essence(problemFor(seed)) });
    }
  });

  it("tells for each own value a cell that holds it", async () => {
    for (const seed of SEEDS.slice(0, 60)) {
      const { problem, cells } = await modelOf(layOut(problemFor(seed), seed));
      const converted = new Map(cells.convertedNumbers.map(({ cell, value }) => [addressOf(cell), value]));
      problem.measures.forEach(({ own }, measure) => {
        own.forEach((value, project) => {
          const [cell] = cells.measures[measure].own[project];
          const { grid } = cells.inputs.find(({ area }) => area.sheet === cell.sheet)!;
          expect(converted.get(addressOf(cell)) ?? valueAt(grid, cell)).toBe(value);
        });
      });
    }
  });
});

describe("garbage", () => {
  const words = ["Project", "Measure", "Kind", "Max", "Rule", "Others", "With", "Effect", "Setting", "Value", "Total"];
  const values: CellValue[] = [...words, "P1", "P2", "input 1", "Input", "Probability", "requires", "1,049", "-", " "];
  const cell = fc.constantFrom<CellValue>(
    null,
    null,
    0,
    1,
    2,
    -1,
    90,
    2027,
    true,
    date("2027-01-01"),
    { kind: "error", text: "#N/A" },
    { kind: "uncalculated" },
    ...values,
  );

  async function expectModelOrProblems(workbook: MemoryWorkbook): Promise<void> {
    const reading = await readModel(workbook);
    if (reading.kind !== "model") expect(reading.problems).not.toEqual([]);
    else
      JSON.stringify(
        reading.model.problem,
        (_key, value) => (expect([undefined, NaN, Infinity]).not.toContain(value), value),
      );
    for (const { cell, message } of reading.kind === "model" ? reading.model.warnings : reading.problems) {
      expect(message).not.toMatch(/undefined|null|NaN|\[object/);
      expect(message).toContain(cell ? addressOf(cell) : "");
    }
  }

  it("in every range gives a model or problems that name their cells, never a crash", async () => {
    const grid = fc.array(fc.array(cell, { maxLength: 5 }), { minLength: 1, maxLength: 5 });
    const parts = ["Projects", "Limits", "Rules", "Interactions", "Settings", "Scores", "Probability", "Input_input_1"];
    const property = fc.asyncProperty(fc.tuple(...parts.map(() => grid)), (grids) =>
      expectModelOrProblems(
        grids.reduce((workbook, rows, index) => workbook.add(parts[index], rows), new MemoryWorkbook()),
      ),
    );
    await fc.assert(property, { seed: 5, numRuns: SEEDS.length });
  });

  it("typed over a sound model does the same", async () => {
    const edit = fc.record({ part: fc.nat(), row: fc.nat(12), column: fc.nat(8), value: cell });
    const property = fc.asyncProperty(
      fc.nat(999),
      fc.array(edit, { minLength: 1, maxLength: 12 }),
      async (seed, edits) => {
        const workbook = layOut(problemFor(seed), seed);
        const { sheets } = await workbook.outline();
        for (const { part, row, column, value } of edits) {
          workbook.put(sheets[part % sheets.length].name, `${"ABCDEFGHI"[column]}${row + 1}`, [[value]]);
        }
        await expectModelOrProblems(workbook);
      },
    );
    await fc.assert(property, { seed: 6, numRuns: SEEDS.length });
  });
});
