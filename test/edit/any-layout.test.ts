import fc from "fast-check";
import { addInteractionChanges } from "../../src/edit/add-interaction";
import { addMeasureChanges } from "../../src/edit/add-measure";
import { addProjectChanges } from "../../src/edit/add-project";
import { addRuleChanges } from "../../src/edit/add-rule";
import { forceChanges } from "../../src/edit/force";
import { interactionsOf, isSameInteraction, type Interaction } from "../../src/edit/interaction";
import type { Problem, Rule } from "../../src/model/problem";
import { parseArea } from "../../src/workbook/address";
import { modelOf, valueIn } from "../support/books";
import { measure, project } from "../support/problems";
import { canonical, edit } from "./books";
import { anyLayout, bookIn, PLAN, type Layout } from "./layouts";

const RUNS = { seed: 4, numRuns: 25 };

/** The one edit that may be refused: a row or column inserted through a matrix without labels. */
async function editIn(layout: Layout, ...editing: Parameters<typeof edit>) {
  return edit(...editing).catch((error) => {
    fc.pre(
      !(layout.interactions === "bare" && layout.placing !== "own sheets" && /would cut through/.test(error.message)),
    );
    throw error;
  });
}

function withInteraction(problem: Problem, interaction: Interaction): Problem {
  const all = [...interactionsOf(problem).filter((other) => !isSameInteraction(other, interaction)), interaction];
  const on = (measure: Interaction["measure"]) => all.filter((other) => other.measure === measure);
  return {
    ...problem,
    measures: problem.measures.map((old, index) => ({
      ...old,
      pairs: on(index).map(({ project, other, effect }) => ({
        first: Math.min(project, other),
        second: Math.max(project, other),
        effect,
      })),
    })),
    chanceEffects: on("probability").map(({ project, other, effect }) => ({ affected: project, cause: other, effect })),
  };
}

describe("in any layout", () => {
  test("added projects read back with their figures, and only a total changes, to take them in", () =>
    fc.assert(
      fc.asyncProperty(anyLayout, async (layout) => {
        const workbook = await bookIn(layout);
        let expected = PLAN;
        for (const [name, cost] of [
          ["Ember", 21],
          ["Fjord", 35],
        ] as const) {
          const figures: Record<string, number> = { Cost: cost, Value: 64, Fit: 7 };
          const { problem, changed } = await editIn(layout, workbook, (model) =>
            addProjectChanges(workbook, model, {
              name,
              figures: model.problem.measures.map(({ name }) => figures[name]),
              probability: 0.25,
              category: "",
            }),
          );
          expected = {
            ...expected,
            projects: [...expected.projects, project(name, { probability: 0.25 })],
            measures: expected.measures.map((old) => ({ ...old, own: [...old.own, figures[old.name]] })),
          };
          expect(canonical(problem)).toEqual(canonical(expected));
          const hasTotal = layout.hasTotals && (layout.interactions === "list" || !layout.ownOnDiagonal);
          const totals = await Promise.all(changed.map((address) => valueIn(workbook, parseArea(address)!)));
          expect(totals).toEqual(hasTotal ? [expected.measures[0].own.reduce((sum, own) => sum + own)] : []);
        }
      }),
      { ...RUNS, numRuns: 50 },
    ));

  test("an interaction is set once, whether or not the pair had one", () =>
    fc.assert(
      fc.asyncProperty(
        anyLayout,
        fc.constantFrom(0, 1, "probability" as const),
        fc.shuffledSubarray([0, 1, 2, 3], { minLength: 2, maxLength: 2 }),
        async (layout, which, [one, another]) => {
          const workbook = await bookIn(layout);
          const interaction = { measure: which, project: one, other: another, effect: -0.25 };
          const { problem, changed } = await editIn(layout, workbook, (model) =>
            addInteractionChanges(workbook, model, interaction),
          );
          expect(canonical(problem)).toEqual(canonical(withInteraction(PLAN, interaction)));
          expect(changed.length > 0).toBe(interactionsOf(PLAN).some((other) => isSameInteraction(other, interaction)));
        },
      ),
      RUNS,
    ));

  test("an added measure has its limit and a 0 for each project", () =>
    fc.assert(
      fc.asyncProperty(
        anyLayout,
        fc.constantFrom("input" as const, "output" as const, "score" as const),
        async (layout, kind) => {
          const workbook = await bookIn(layout);
          const { problem, changed } = await editIn(layout, workbook, (model) =>
            addMeasureChanges(workbook, model, { name: "Staff (FTE)", kind, weight: 0, min: null, max: 9 }),
          );
          const measures = [...PLAN.measures, measure("Staff (FTE)", kind, [0, 0, 0, 0], { weight: 0 })];
          const limits = [...PLAN.limits, { measure: 3, category: null, min: null, max: 9 }];
          expect(canonical(problem)).toEqual(canonical({ ...PLAN, measures, limits }));
          expect(changed).toEqual([]);
        },
      ),
      RUNS,
    ));

  test("an added rule follows the others", () => {
    const rules: Rule[] = [
      { kind: "requiresOneOf", project: 3, others: [0, 2] },
      { kind: "atMost", count: 2, members: [1, 2, 3] },
    ];
    return fc.assert(
      fc.asyncProperty(anyLayout, fc.constantFrom(...rules), async (layout, rule) => {
        const workbook = await bookIn(layout);
        const { problem, changed } = await editIn(layout, workbook, (model) => addRuleChanges(workbook, model, rule));
        expect(canonical(problem)).toEqual(canonical({ ...PLAN, rules: [...PLAN.rules, rule] }));
        expect(changed).toEqual([]);
      }),
      RUNS,
    );
  });

  test("a project is forced in, then out, then left free", () =>
    fc.assert(
      fc.asyncProperty(anyLayout, fc.nat(3), async (layout, forced) => {
        const workbook = await bookIn(layout);
        const first = await editIn(layout, workbook, (model) => forceChanges(workbook, model, forced, "in"));
        expect(first.changed).toEqual([]);
        expect(first.problem.projects.map(({ force }) => force)).toEqual(
          PLAN.projects.map((_, at) => (at === forced ? "in" : null)),
        );
        await workbook.apply(await forceChanges(workbook, first.model, forced, "out"));
        const second = await modelOf(workbook);
        expect(second.problem.projects[forced].force).toBe("out");
        await workbook.apply(await forceChanges(workbook, second, forced, null));
        expect(canonical((await modelOf(workbook)).problem)).toEqual(canonical(PLAN));
      }),
      RUNS,
    ));
});
