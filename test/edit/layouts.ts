// One problem in the many ways that people lay it out.
import fc from "fast-check";
import { interactionsOf, measureName } from "../../src/edit/interaction";
import { ruleEntries } from "../../src/edit/sheets/rules-sheet";
import type { Problem } from "../../src/model/problem";
import { projectNames } from "../../src/model/words";
import { addressOf, columnLetters, localAddress, referenceTo, type Area } from "../../src/workbook/address";
import { measure, problem, project } from "../support/problems";
import { bookWith, formula, turned, type Rows } from "./books";

export const PLAN: Problem = problem({
  projects: ["Atlas", "Borealis", "Cedar", "Delta"].map((name, index) =>
    project(name, { probability: 0.5 + index / 8 }),
  ),
  measures: [
    measure("Cost", "input", [40, 55, 30, 72], { pairs: [{ first: 0, second: 2, effect: -5 }] }),
    measure("Value", "output", [90, 130, 45, 210], { pairs: [{ first: 1, second: 3, effect: 12 }] }),
    measure("Fit", "score", [3, 8, 6, 4]),
  ],
  chanceEffects: [{ affected: 0, cause: 3, effect: 0.125 }],
  limits: [
    { measure: 0, category: null, min: null, max: 150 },
    { measure: 2, category: null, min: 5, max: null },
  ],
  rules: [{ kind: "excludes", project: 0, others: [1] }],
});

export const anyLayout = fc.record({
  placing: fc.constantFrom("own sheets", "stacked", "side by side"),
  gap: fc.integer({ min: 0, max: 2 }),
  interactions: fc.constantFrom("list", "labelled", "reordered", "bare"),
  sides: fc.constantFrom("lower", "upper", "both"),
  ownOnDiagonal: fc.boolean(),
  scores: fc.constantFrom("column", "projects across", "projects down"),
  onItsSide: fc.boolean(),
  hasTotals: fc.boolean(),
  hasNeighbours: fc.boolean(),
  names: fc.constantFrom("plain", "sheet-scoped", "whole columns"),
});

export type Layout = typeof anyLayout extends fc.Arbitrary<infer Value> ? Value : never;

const NAMES = PLAN.projects.map(({ name }) => name);
const [COST, VALUE, FIT] = PLAN.measures;
const CHANCES = PLAN.projects.map(({ probability }) => probability);

function projectRows({ interactions, ownOnDiagonal, scores }: Layout): Rows {
  const figures: Rows = [
    ["Cost", ...COST.own],
    ["Value", ...VALUE.own],
    ["Probability", ...CHANCES],
  ];
  return turned([
    ["Project", ...NAMES],
    ["Owner", "Sales", "IT", "IT", "Plant"],
    ...(ownOnDiagonal && interactions !== "list" ? [["Max size"]] : figures),
    ...(scores === "column" ? [["Fit", ...FIT.own]] : []),
  ]);
}

function matrixRows(layout: Layout, which: number | "probability"): Rows {
  const own = which === "probability" ? CHANCES : PLAN.measures[which].own;
  const rows: Rows = NAMES.map((_, row) =>
    own.map((value, column) => (row === column && layout.ownOnDiagonal ? value : null)),
  );
  for (const { project, other, effect } of interactionsOf(PLAN).filter(({ measure }) => measure === which)) {
    if (which === "probability" || layout.sides !== "lower") rows[project][other] = effect;
    if (which !== "probability" && layout.sides !== "upper") rows[other][project] = effect;
  }
  if (layout.interactions === "bare") return rows;
  const [down, across] =
    layout.interactions === "reordered"
      ? [
          [2, 0, 3, 1],
          [3, 2, 1, 0],
        ]
      : [
          [0, 1, 2, 3],
          [0, 1, 2, 3],
        ];
  return [
    [null, ...across.map((column) => NAMES[column])],
    ...down.map((row) => [NAMES[row], ...across.map((column) => rows[row][column])]),
  ];
}

function tablesOf(layout: Layout): Record<string, Rows> {
  const side = (rows: Rows) => (layout.onItsSide ? turned(rows) : rows);
  const scores: Rows = [
    ["Objective", ...NAMES],
    ["Fit", ...FIT.own],
  ];
  const { project, rule, others } = ruleEntries(PLAN, PLAN.rules[0]);
  const listed = interactionsOf(PLAN).map((row) => [
    ...projectNames(PLAN, [row.project, row.other]),
    measureName(PLAN, row.measure),
    row.effect,
  ]);
  return {
    Projects: side(projectRows(layout)),
    Limits: [
      ["Measure", "Kind", "Min", "Max"],
      ["Cost", "Input", null, 150],
      ["Value", "Output", null, null],
      ["Fit", "Score", 5, null],
    ],
    ...(layout.scores !== "column" && { Scores: layout.scores === "projects across" ? scores : turned(scores) }),
    ...(layout.interactions === "list"
      ? { Interactions: [["Project", "With", "Measure", "Effect"], ...listed] }
      : {
          Input_Cost: matrixRows(layout, 0),
          Output_Value: matrixRows(layout, 1),
          Probability: matrixRows(layout, "probability"),
        }),
    Rules: [
      ["Project", "Rule", "Others"],
      [project, rule, ...others],
    ],
  };
}

/** The project table's Cost, if it has that column, summed on a closing line. */
function withTotals(rows: Rows, corner: Area, onItsSide: boolean): Rows {
  const upright = onItsSide ? turned(rows) : rows;
  const costs = onItsSide
    ? { row: corner.row + 2, column: corner.column + 1, rows: 1, columns: 4 }
    : { row: corner.row + 1, column: corner.column + 2, rows: 4, columns: 1 };
  if (upright[0][2] !== "Cost") return rows;
  const totalled = [
    ...upright,
    upright[0].map((_, at) => (at === 0 ? "Total" : at === 2 ? formula(`SUM(${localAddress(costs)})`, 197) : null)),
  ];
  return onItsSide ? turned(totalled) : totalled;
}

export async function bookIn(layout: Layout) {
  const blocks: Record<string, Rows> = {};
  const areas = new Map<string, Area>();
  let next = { row: 1, column: 1 };
  for (const [name, plain] of Object.entries(tablesOf(layout))) {
    const corner = { sheet: layout.placing === "own sheets" ? name : "Model", ...next, rows: 1, columns: 1 };
    const rows = name === "Projects" && layout.hasTotals ? withTotals(plain, corner, layout.onItsSide) : plain;
    const area = { ...corner, rows: rows.length, columns: rows[0].length };
    blocks[addressOf(corner)] = rows;
    areas.set(`Portfolio_${name}`, area);
    const isWhole = layout.names === "whole columns" && layout.placing === "own sheets";
    if (layout.hasNeighbours && layout.placing !== "stacked" && !isWhole)
      blocks[addressOf({ ...corner, row: area.row + area.rows })] = [["a remark below"]];
    if (layout.hasNeighbours && layout.placing !== "side by side")
      blocks[addressOf({ ...corner, column: area.column + area.columns })] = [[null], ["a remark beside"]];
    if (layout.placing === "stacked") next = { ...next, row: area.row + area.rows + layout.gap };
    if (layout.placing === "side by side") next = { ...next, column: area.column + area.columns + layout.gap };
  }
  const workbook = await bookWith(blocks);
  await workbook.apply(
    [...areas].map(([name, area]) => {
      const isBare = layout.interactions === "bare" && /Input|Output|Probability/.test(name);
      const isWhole = layout.names === "whole columns" && layout.placing === "own sheets" && !isBare;
      const columns = `${area.sheet}!$${columnLetters(area.column)}:$${columnLetters(area.column + area.columns - 1)}`;
      return {
        kind: "defineName",
        name,
        formula: isWhole ? columns : referenceTo(area),
        scope: layout.names === "sheet-scoped" ? area.sheet : undefined,
      };
    }),
  );
  return workbook;
}
