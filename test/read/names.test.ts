import fc from "fast-check";
import { locateNames } from "../../src/read/locate/locate";
import { readModel } from "../../src/read/read-model";
import { addressOf, referenceTo, wholeSheet } from "../../src/workbook/address";
import { MemoryWorkbook } from "../support/memory-workbook";
import { book, expectPlain, expectProblem, expectWarning, LIMITS, modelOf, namesOf, PROJECTS } from "./support";

/** The project table is also the Excel table `Plan`, with a totals row and a column of the user's own. */
function withProjectsAt(formula: string): MemoryWorkbook {
  const workbook = book();
  const area = workbook.put("Bob's plan", "B3", [
    ...PROJECTS.map((row, index) => [...row, index === 0 ? "Owner [#]" : "Bob"]),
    ["Everything", { formula: "SUBTOTAL(109,Plan[Cost])", value: 65 }],
  ]);
  workbook.tables.push({ name: "Plan", area, hasHeadings: true, hasTotals: true });
  return workbook.define("Shortlist", "Projects!$B$3:$D$6").define("Portfolio_Projects", formula);
}

describe("a name", () => {
  it.each([
    "Shortlist",
    "projects!B3:D6",
    "(Projects!$B:$D)",
    "Projects!$3:$9",
    "Projects!$B$3:Projects!$D$6",
    "'Bob''s plan'!$B$3:$D$6",
    "Projects!$B$4:$D$6",
    "Plan",
    "Plan[]",
    "plan[#All]",
    "Plan[[#Headers],[#Data]]",
    "Plan[[#All],[Project]:[Value]]",
    "Plan[[Project]:[Owner '['#']]]",
    "OFFSET(Projects!$B$3,0,0,COUNTA(Projects!$B:$B),COUNTA(Projects!$3:$3))",
    "OFFSET(Projects!$B$2, 1, , COUNT(Projects!$C$1:$C$99) + 1, 3)",
    "OFFSET(Shortlist,,,MAX(1,ROWS(Shortlist)))",
    "Projects!$B$3:INDEX(Projects!$D:$D,COUNTA(Projects!$B:$B)+2)",
    "Projects!$B$3:INDEX(Projects!$A$1:$Z$99,2*3,COLUMN(Projects!$D$1))",
  ])("may be =%s", (formula) => expectPlain(withProjectsAt(formula)));

  it.each([
    ["#REF!", "were deleted"],
    ["Projects!#REF!", "were deleted"],
    ["Projects!$B$3:$B$6,Projects!$D$3:$D$6", "several separate ranges"],
    ["(Projects!$B$3:$B$6,Projects!$D$3:$D$6)", "several separate ranges"],
    ["42", "holds a value"],
    ['{"a",1}', "holds a value"],
    ["[1]Projects!$B$3:$D$6", "another workbook"],
    ["'C:\\Plans\\[Old.xlsx]Projects'!$B$3:$D$6", "another workbook"],
    ["Gone!$B$3:$D$6", "not in this workbook"],
    ["Plan[[Project]:[Gone]]", "not in this workbook"],
    ['INDIRECT("Projects!B3:D6")', "use whole columns or an Excel table"],
    ["Projects!$B$3#", "use whole columns or an Excel table"],
    ["OFFSET(Projects!$B$3,-9,0)", "cannot be worked out"],
    ["Portfolio_Projects", "cannot be worked out"],
  ])("may not be =%s", (formula, text) => expectProblem(withProjectsAt(formula), null, text));

  it("is read or refused, whatever its formula", async () => {
    const pieces = [
      "OFFSET(",
      "INDEX(",
      "COUNTA(",
      "Projects!",
      "$B$3",
      "B:D",
      "Plan",
      "Shortlist",
      "[#All]",
      "2",
      "0",
    ];
    const formulas = fc.array(fc.constantFrom(...pieces, ..."(),:+-*/[]'! "), { maxLength: 14 });
    const property = fc.asyncProperty(formulas, async (parts) => {
      expect(["model", "problems"]).toContain((await readModel(withProjectsAt(parts.join("")))).kind);
    });
    await fc.assert(property, { seed: 3, numRuns: 600 });
  });

  it("covers the same cells however it is spelt, on a sheet of any name", async () => {
    const sheets = fc.string({ unit: fc.constantFrom(..."aZ1é日 '!,;()&-.$"), minLength: 1, maxLength: 8 });
    const place = fc.record({
      sheet: sheets,
      row: fc.nat(999),
      column: fc.nat(999),
      rows: fc.integer({ min: 1, max: 99 }),
      columns: fc.integer({ min: 1, max: 99 }),
    });
    const property = fc.asyncProperty(place, async (area) => {
      const { sheet, row, column, rows, columns } = area;
      const last = { sheet, row: row + rows - 1, column: column + columns - 1 };
      const first = referenceTo({ sheet, row, column });
      for (const formula of [
        referenceTo(area),
        `${first}:${referenceTo(last)}`,
        `OFFSET(${referenceTo({ sheet, row: 0, column: 0 })},${row},${column},${rows},${columns})`,
        `${first}:INDEX(${referenceTo(wholeSheet(sheet))},${last.row}+1,${last.column}+1)`,
      ]) {
        const workbook = new MemoryWorkbook().define("Portfolio_Projects", formula);
        workbook.put(sheet, "A1", [[1]]);
        const [{ target }] = await locateNames(workbook, await workbook.outline());
        expect({ formula, area: target?.area }).toEqual({ formula, area });
      }
    });
    await fc.assert(property, { seed: 7, numRuns: 200 });
  });

  it("tells what it covers: an Excel table without its totals, or a formula's range", async () => {
    const { input } = (await modelOf(withProjectsAt("Plan"))).cells.projectTable;
    expect([input.table, input.dynamic, addressOf(input.area)]).toEqual(["Plan", false, "'Bob''s plan'!B3:E6"]);
    const offset = (await modelOf(withProjectsAt("OFFSET(Shortlist,0,0)"))).cells.projectTable.input;
    expect([offset.table, offset.dynamic]).toEqual([null, true]);
  });

  it("points out the line that COUNTA misses because of a blank one", async () => {
    const workbook = book({ Projects: [...PROJECTS, [], ["Delta", 1, 2]] });
    workbook.define("Portfolio_Projects", "OFFSET(Projects!$B$3,0,0,COUNTA(Projects!$B:$B),3)");
    await expectWarning(workbook, "Projects!B8", "COUNTA");
  });
});

describe("among the workbook's names", () => {
  const copyOf = (workbook: MemoryWorkbook, sheet: string) =>
    workbook.define("Portfolio_Projects", workbook.put(sheet, "A1", PROJECTS.slice(0, 2)), sheet);

  it("an Excel table counts, in any letter case", async () => {
    const workbook = book({ Limits: null });
    const area = workbook.put("Limits", "B3", LIMITS);
    workbook.tables.push({ name: "PORTFOLIO_limits", area, hasHeadings: true, hasTotals: false });
    await expectPlain(workbook);
  });

  it("the workbook's wins over a copied sheet's", () => expectPlain(copyOf(book(), "Projects (2)")));

  it("a sheet's will do alone", async () => {
    expect(namesOf(await modelOf(copyOf(book({ Projects: null }), "Plan")))).toEqual(["Alpha"]);
  });

  it("two sheets' and no other are a problem", () =>
    expectProblem(copyOf(copyOf(book({ Projects: null }), "A"), "B"), null, 'The sheets "A" and "B"'));

  it("Excel's, our results' and the user's own are ignored", () => {
    const workbook = book();
    const names = ["_xlnm.Print_Area", "PortfolioResult_Status", "_PortfolioBuilder_Store", "Portfolio_Budget"];
    for (const name of [...names, "Portfolio_Projects2"]) workbook.define(name, "#REF!");
    return expectPlain(workbook);
  });

  it.each([
    ["Portfolio_Rule", "Portfolio_Rules"],
    ["PortfolioInteractions", "Portfolio_Interactions"],
    ["Portfolio_Probabilities", "Portfolio_Probability"],
    ["Portfolio_Inputs_Cost", "Portfolio_Input_Cost"],
  ])("%s gets a warning that suggests %s", (name, intended) =>
    expectWarning(book().define(name, "Limits!$A$1"), null, `meant to be ${intended},`),
  );

  it("the project table must be one", () => expectProblem(book({ Projects: null }), null, "Portfolio_Projects"));

  it("none of ours means no model, and a misspelt one is pointed out", async () => {
    const reading = await readModel(new MemoryWorkbook().add("Projets", PROJECTS));
    expect(reading).toMatchObject({
      kind: "noModel",
      problems: [{ cell: null }, { message: expect.stringContaining("Portfolio_Projets") }],
    });
  });

  it("a deleted range raises one problem, not one for each thing that is missing with it", async () => {
    const Interactions = [
      ["Project", "With", "Measure", "Effect"],
      ["Alpha", "Beta", "Cost", -1],
    ];
    await expectProblem(book({ Interactions }).define("Portfolio_Limits", "#REF!"), null, "Portfolio_Limits");
  });
});

it("reads all the cells in one call to the host", async () => {
  const workbook = book({ Rules: [["Project", "Rule", "Others"]], Settings: [["Setting", "Value"]] });
  await modelOf(workbook);
  expect(workbook.reads).toBe(1);
});
