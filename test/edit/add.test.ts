import { addInteractionChanges } from "../../src/edit/add-interaction";
import { addMeasureChanges } from "../../src/edit/add-measure";
import { addProjectChanges, type NewProject } from "../../src/edit/add-project";
import { addRuleChanges } from "../../src/edit/add-rule";
import { forceChanges } from "../../src/edit/force";
import { PAPER } from "../../src/examples/paper";
import { SAMPLE } from "../../src/examples/sample";
import type { FileWorkbook } from "../../src/workbook/workbook";
import { openXlsx } from "../../src/workbook/xlsx/open";
import { bookOf, modelOf, namedArea, sheetValues, type, valueIn } from "../support/books";
import { recalculate } from "../support/libreoffice";
import { validateOoxml } from "../support/ooxml-validator";
import { formulasOf } from "../workbook/xlsx/fixtures";
import { bookWith, bookWithTable, edit, fill, formula, type Rows } from "./books";

const PLAIN = [
  ["Project", "Cost", "Value"],
  ["A", 10, 30],
  ["B", 20, 50],
  ["C", 5, 9],
];
const LIMITS = {
  "Limits!A1": [
    ["Measure", "Kind", "Max"],
    ["Cost", "Input", 25],
    ["Value", "Output"],
  ],
};
const NAMES = { Portfolio_Projects: "Plan!$A$1:$C$4", Portfolio_Limits: "Limits!$A$1:$C$3" };
const D: NewProject = { name: "D", figures: [7, 40], probability: null, category: "" };

const plan = (blocks: Record<string, Rows> = {}, names: Record<string, string> = {}) =>
  bookWith({ "Plan!A1": PLAIN, ...LIMITS, ...blocks }, { ...NAMES, ...names });
const addProject = (workbook: FileWorkbook, project = D) =>
  edit(workbook, (model) => addProjectChanges(workbook, model, project));
const force = (workbook: FileWorkbook, project: number, wanted: "in" | "out" | null) =>
  edit(workbook, (model) => forceChanges(workbook, model, project, wanted));

describe("adding a project", () => {
  test("uses a spare row of a sheet of ours, and leaves the name as it is", async () => {
    const workbook = await bookOf(SAMPLE);
    const named = await namedArea(workbook, "Portfolio_Projects");
    const { problem, model, hasInserted } = await addProject(workbook, {
      name: " =1+1 ",
      figures: [1, 2, 3, 4, 5, 6],
      probability: 0.5,
      category: "Energy",
    });
    expect(problem.projects.at(-1)).toMatchObject({ name: "=1+1", probability: 0.5, categories: ["Energy"] });
    expect([hasInserted, model.warnings, await namedArea(workbook, "Portfolio_Projects")]).toEqual([false, [], named]);
  });

  test("grows the paper's matrices and scores, in a valid file", async () => {
    const workbook = await bookOf(PAPER, "matrices");
    const { problem, model } = await addProject(workbook, {
      name: "P11",
      figures: [1, 2, 3, 4, 5, 6, 7],
      probability: 0.5,
      category: "",
    });
    expect(problem.measures.map(({ own }) => own[10])).toEqual([1, 2, 3, 4, 5, 6, 7]);
    expect(model.warnings).toEqual([]);
    expect(await validateOoxml(workbook.save())).toEqual([]);
  });

  test("uses the empty row below, but inserts one rather than touch what follows", async () => {
    expect((await addProject(await plan({ "Plan!A7": [["Notes"]] }))).hasInserted).toBe(false);
    expect(await addProject(await plan({ "Plan!A6": [["Notes"]] }))).toMatchObject({ hasInserted: true, changed: [] });
  });

  test("stretches the totals above and below the table, and no other formula", async () => {
    const workbook = await plan({
      "Plan!A5": [["Total", formula("SUM(B2:B4)", 35), formula("SUMPRODUCT($B$2:$B$4,C2:C4)/Limits!C2", 53.8)]],
      "Plan!E1": [
        [formula("AVERAGE(C2:C4)", 29.67), formula("SUM(B2:B3)", 30), formula("SUMPRODUCT(B2:B4,Limits!C1:C3)", 500)],
      ],
    });
    await addProject(workbook);
    expect(await formulasOf(workbook, "Plan!E1:G1")).toEqual([
      ["AVERAGE(C2:C5)", "SUM(B2:B3)", "SUMPRODUCT(B2:B4,Limits!C1:C3)"],
    ]);
    const [calculated] = await recalculate([workbook.save()]);
    expect((await sheetValues(openXlsx(calculated), "Plan"))[5].slice(0, 3)).toEqual(["Total", 42, 65]);
  });

  test.each([false, true])("grows an Excel table, as does a Force column (totals row: %s)", async (hasTotals) => {
    const workbook = bookWithTable("Portfolio_Projects", hasTotals ? [...PLAIN, ["Total", 35, 89]] : PLAIN, {
      hasTotals,
    });
    await fill(
      workbook,
      { ...LIMITS, "Plan!D2": [["beside"]], [`Plan!A${hasTotals ? 6 : 5}`]: [["below"]] },
      { Portfolio_Limits: NAMES.Portfolio_Limits },
    );
    expect((await addProject(workbook)).changed).toEqual([]);
    const { problem, changed } = await force(workbook, 3, "in");
    expect([problem.projects[3], changed]).toMatchObject([{ name: "D", force: "in" }, []]);
    expect((await workbook.outline()).tables[0].area).toMatchObject({ rows: hasTotals ? 6 : 5, columns: 4 });
    expect(await validateOoxml(workbook.save())).toEqual([]);
  });

  test.each([
    "OFFSET(Plan!$A$1,0,0,COUNTA(Plan!$A:$A),3)",
    "OFFSET(Plan!$A$1,0,0,COUNTA(Plan!$A:$A),COUNTA(Plan!$1:$1))",
    "Plan!$A$1:INDEX(Plan!$C:$C,COUNTA(Plan!$A:$A))",
  ])("keeps the name %s sizing itself, also after a column is added", async (dynamic) => {
    const workbook = await plan({}, { Portfolio_Projects: dynamic });
    expect((await addProject(workbook)).problem.projects).toHaveLength(4);
    expect((await force(workbook, 0, "in")).problem.projects[0].force).toBe("in");
    expect((await addProject(workbook, { ...D, name: "E" })).problem.projects).toHaveLength(5);
  });

  test("types its chance as 40 where the others are typed as 90", async () => {
    const workbook = await plan(
      { "Plan!D1": [["Probability"], [90], [80], [70]] },
      { Portfolio_Projects: "Plan!$A$1:$D$4" },
    );
    expect((await addProject(workbook, { ...D, probability: 0.4 })).problem.projects[3].probability).toBe(0.4);
    expect(await valueIn(workbook, "Plan!D5")).toBe(40);
  });

  test("adds one line where a matrix takes its labels from the project table", async () => {
    const rows: Rows = [
      ["Value", "Project", "A", "B", "C"],
      [30, "A", 10],
      [50, "B", -1, 20],
      [9, "C", null, null, 5],
    ];
    const workbook = await bookWith(
      { "Plan!A1": rows, ...LIMITS },
      { ...NAMES, Portfolio_Projects: "Plan!$A$1:$B$4", Portfolio_Input_Cost: "Plan!$B$1:$E$4" },
    );
    await addProject(workbook);
    expect((await sheetValues(workbook, "Plan")).slice(4)).toEqual([[40, "D", null, null, null, 7]]);
  });

  test("is refused where a new row would cut through a matrix without labels", async () => {
    const workbook = await plan(
      { "Plan!A5": [["Notes"]], "Plan!F3": [[null], [-1], [null, -2]] },
      { Portfolio_Input_Cost: "Plan!$F$3:$H$5" },
    );
    await expect(addProject(workbook)).rejects.toThrow(/cannot grow into Plan!A5:C5.*cut through Portfolio_Input_Cost/);
  });

  test.each([
    ["  ", /Type a name/],
    ["b ", /already a project called B/],
    ["Total", /row of totals/],
  ])("refuses the name %j", async (name, message) => {
    await expect(addProject(await plan(), { ...D, name })).rejects.toThrow(message);
  });
});

describe("adding an interaction or a rule", () => {
  const saving = { measure: 0, project: 2, other: 0, effect: -3 };

  test("makes the list on a new sheet, and the next goes below it", async () => {
    const workbook = await plan({ "Interactions!A1": [["the user's own"]] });
    await edit(workbook, (model) => addInteractionChanges(workbook, model, saving));
    await edit(workbook, (model) =>
      addInteractionChanges(workbook, model, { ...saving, measure: "probability", effect: -0.2 }),
    );
    await edit(workbook, (model) => addRuleChanges(workbook, model, { kind: "excludes", project: 0, others: [1] }));
    const { problem, model } = await edit(workbook, (model) =>
      addRuleChanges(workbook, model, { kind: "exactly", count: 1, members: [1, 2] }),
    );
    expect(problem).toMatchObject({
      chanceEffects: [{ affected: 2, cause: 0, effect: -0.2 }],
      rules: [{ kind: "excludes" }, { kind: "exactly" }],
    });
    expect(problem.measures[0].pairs).toEqual([{ first: 0, second: 2, effect: -3 }]);
    expect([model.cells.interactionTable?.input.area.sheet, model.warnings]).toEqual(["Interactions (2)", []]);
    expect(await validateOoxml(workbook.save())).toEqual([]);
  });

  test("keeps a formula that mirrors the pair, and stops at any other", async () => {
    const matrix: Rows = [
      [null, "A", "B", "C"],
      ["A", null, null, formula("B4", -1)],
      ["B", formula("-2*2", -4)],
      ["C", -1],
    ];
    const workbook = await plan({ "Pairs!A1": matrix }, { Portfolio_Input_Cost: "Pairs!$A$1:$D$4" });
    const { problem } = await edit(workbook, (model) => addInteractionChanges(workbook, model, saving));
    expect([problem.measures[0].pairs.at(-1)?.effect, await formulasOf(workbook, "Pairs!D2")]).toEqual([-3, [["B4"]]]);
    await expect(
      edit(workbook, (model) => addInteractionChanges(workbook, model, { ...saving, project: 1 })),
    ).rejects.toThrow("Pairs!B3 holds a formula");
  });

  test("names that hold commas and semicolons stay whole in a rule", async () => {
    const workbook = await plan(
      { "Plan!A2": [["A, north"], ["B; south"]], "Rules!A1": [["Project", "Rule", "Others"]] },
      { Portfolio_Rules: "Rules!$A$1:$C$1" },
    );
    const rules = [
      { kind: "requires", project: 2, others: [0] },
      { kind: "atMost", count: 1, members: [0, 1, 2] },
    ] as const;
    for (const rule of rules) await edit(workbook, (model) => addRuleChanges(workbook, model, rule));
    expect((await modelOf(workbook)).problem.rules).toEqual(rules);
    await expect(edit(workbook, (model) => addRuleChanges(workbook, model, rules[0]))).rejects.toThrow(
      /already has this rule/,
    );
  });
});

describe("adding a measure", () => {
  const staff = { name: "staff", kind: "input", weight: 0, min: null, max: 4 } as const;

  test("takes the figures of a column of the user's with that heading", async () => {
    const workbook = await plan(
      { "Plan!D1": [["Staff (FTE)"], [1], [2], [3]] },
      { Portfolio_Projects: "Plan!$A$1:$D$4" },
    );
    const { problem, changed } = await edit(workbook, (model) => addMeasureChanges(workbook, model, staff));
    expect([problem.measures[2], changed]).toMatchObject([{ own: [1, 2, 3], weight: 0 }, []]);
  });

  test.each([
    [{ name: "COST" }, /already a measure/],
    [{ name: "Probability" }, /meaning of its own/],
    [{ min: 5 }, /at least 5 and at most 4/],
  ])("refuses %j", async (wrong, message) => {
    const workbook = await plan();
    await expect(edit(workbook, (model) => addMeasureChanges(workbook, model, { ...staff, ...wrong }))).rejects.toThrow(
      message,
    );
  });
});

describe("forcing a project", () => {
  const withColumn = (rows: Rows) => plan({ "Plan!D1": rows }, { Portfolio_Projects: "Plan!$A$1:$D$4" });

  test.each(["out", null] as const)(
    "to %s takes back its Mandatory mark, in the column's own words",
    async (wanted) => {
      const workbook = await withColumn([["Mandatory?"], ["Yes"], ["No"], ["Yes"]]);
      const { problem, changed } = await force(workbook, 0, wanted);
      expect(problem.projects.map((project) => project.force)).toEqual([wanted, null, "in"]);
      expect([changed, await valueIn(workbook, "Plan!D2")]).toEqual([["Plan!D2"], "No"]);
    },
  );

  test("never replaces a formula", async () => {
    const workbook = await withColumn([["Force"], [formula('IF(B2<50,"In","")', "In")]]);
    await expect(force(workbook, 0, "out")).rejects.toThrow("Plan!D2 holds a formula");
  });

  test("changes nothing if it is so already", async () => {
    const workbook = await plan();
    expect(await forceChanges(workbook, await modelOf(workbook), 0, null)).toEqual([]);
  });

  test("is refused if the table was sorted since it was read", async () => {
    const workbook = await plan();
    const model = await modelOf(workbook);
    await type(workbook, "Plan!A2", "C");
    await expect(forceChanges(workbook, model, 0, "in")).rejects.toThrow("Plan!A2 has just changed");
  });
});
