import type { MemoryRows } from "../support/memory-workbook";
import {
  _,
  book,
  date,
  expectPlain,
  expectProblem,
  expectWarning,
  LIMITS,
  modelOf,
  namesOf,
  ownOf,
  PROJECTS,
  RULE_HEADINGS,
} from "./support";

const [HEADINGS, ALPHA, BETA, GAMMA] = PROJECTS;
const RECORDS = [ALPHA, BETA, GAMMA];
const sum = (formula: string, value: number) => ({ formula, value });
const turn = (rows: MemoryRows) => HEADINGS.map((_heading, column) => rows.map((row) => row[column] ?? null));
const limitsFor = (...measures: (string | number | ReturnType<typeof date>)[]) => [
  ["Measure", "Kind"],
  ...measures.map((measure) => [measure, "Input"]),
];

describe.each<[string, MemoryRows]>([
  ["a title and a budget above it", [["Projects"], ["Budget", 2000], [], ...PROJECTS]],
  ["a budget that is named like a measure, right above it", [["Cost", 45], ...PROJECTS]],
  ["empty lines and a closing Total", [HEADINGS, [], ALPHA, [" "], BETA, GAMMA, ["TOTAL:", 65, 150]]],
  ["totals with no label", [...PROJECTS, [_, 65, 150]]],
  ["subtotals", [HEADINGS, ALPHA, BETA, ["IT total", 30, 90], GAMMA, ["Subtotal", 35, 60], ["Grand total", 65, 150]]],
  ["titled groups", [HEADINGS, ["IT"], ALPHA, BETA, ["Total IT", 30, 90], ["Plant"], GAMMA, ["Total Plant", 35, 60]]],
  ["its headings repeated", [HEADINGS, ALPHA, HEADINGS, BETA, GAMMA]],
  ["a line of units", [HEADINGS, [_, "k€", "k€"], ...RECORDS]],
  ["a heading of the user's own over the names", [["Initiative", "cost (k€)", "VALUE:"], ...RECORDS]],
  ["no heading over the names", [[_, "Cost", "Value"], ...RECORDS]],
  ["spare lines that are filled down with zeros", [...PROJECTS, [_, 0, 0]]],
  ["spare lines of links to empty cells", [...PROJECTS, ...[9, 10].map((row) => [sum(`Plan!A${row}`, 0), 0, 0])]],
  ["a total in another language", [...PROJECTS, ["合計", 65, 150]]],
  ["a table's totals under any name", [...PROJECTS, ["Ergebnis", sum("SUM(T[Cost])", 65), sum("SUM(T[Value])", 150)]]],
  ["a source note", [...PROJECTS, ["Source: finance"]]],
])("a project table with %s", (_form, Projects) => {
  it("reads the same", () => expectPlain(book({ Projects })));
  it("reads the same on its side", () => expectPlain(book({ Projects: turn(Projects) })));
});

describe("a project table", () => {
  it("may have blank columns, a decision column, and Solver's totals", () =>
    expectPlain(
      book({
        Projects: [
          ["Pick", "Project #", "Project", _, "Cost", "Value"],
          ...RECORDS.map(([name, cost, value], index) => [index % 2, index + 1, name, _, cost, value]),
          [sum("SUM(B4:B6)", 1), _, _, _, sum("SUMPRODUCT(F4:F6,$B$4:$B$6)", 20), sum("SUMPRODUCT(Gain,Pick)", 50)],
        ],
      }),
    ));

  it("leaves out a line of SUM formulas, whatever it is called", () =>
    expectPlain(book({ Projects: [...PROJECTS, ["Chosen", sum("SUM(C4:C6)", 65), sum("SUM(D4:D6)", 150)]] })));

  it("keeps a project whose values are sums of other cells", () =>
    expectPlain(
      book({ Projects: [HEADINGS, ALPHA, BETA, ["Gamma", sum("SUM(F6:H6)", 35), sum("SUM(Data!A1:A9)", 60)]] }),
    ));

  it("may not have values beside a missing name, first or last", async () => {
    await expectProblem(book({ Projects: [...PROJECTS, [_, 5, 9]] }), "Projects!B7", "Type the project's name");
    await expectProblem(
      book({ Projects: [HEADINGS, [_, 2000, 2050], BETA] }),
      "Projects!B4",
      "Type the project's name",
    );
  });

  it("keeps a project called Total that a rule names, even if its numbers happen to add up", async () => {
    const parts = {
      Projects: [...PROJECTS, ["Total", 65, 150]],
      Rules: [RULE_HEADINGS, ["Alpha", "excludes", "Total"]],
    };
    expect(namesOf(await modelOf(book(parts)))).toContain("Total");
  });

  it("keeps a project called Total that a matrix has a row and a column for", async () => {
    const Projects = [["Project"], ["Alpha"], ["Total"]];
    const Output_Value = [
      [_, "Alpha", "Total"],
      ["Alpha", 5],
      ["Total", 1, 7],
    ];
    expect(ownOf(await modelOf(book({ Projects, Output_Value, Limits: null })))).toEqual({ Value: [5, 7] });
  });

  it("says what it made of a Total that does not add up", async () => {
    const small = await expectWarning(
      book({ Projects: [...PROJECTS, ["Total", 5, 9]] }),
      "Projects!B7",
      "read as a project",
    );
    const stale = await expectWarning(book({ Projects: [...PROJECTS, ["Total", 60, 140]] }), "Projects!B7", "left out");
    expect([namesOf(small).length, namesOf(stale).length]).toEqual([4, 3]);
  });

  it.each<[string, MemoryRows, string]>([
    [
      "a budget under its totals",
      [
        ["Total", 65, 150],
        ["Budget", 45],
      ],
      "Projects!B8",
    ],
    ["a remark set apart under it", [[], ["All amounts in k€"]], "Projects!B8"],
  ])("leaves out %s, and says so", async (_what, more, cell) => {
    expect(namesOf(await expectWarning(book({ Projects: [...PROJECTS, ...more] }), cell, "left out"))).toHaveLength(3);
  });

  it("keeps a project whose name starts with Total and whose cost is that of the one above", async () => {
    const { problem } = await modelOf(book({ Projects: [HEADINGS, ALPHA, ["Total refit", 10, 45], BETA] }));
    expect(problem.projects).toHaveLength(3);
  });

  it.each<[string, MemoryRows, string]>([
    ["a last line that adds up the others", [...PROJECTS, ["Portfolio", 65, 150]], "B7"],
    ["a budget above the projects", [HEADINGS, ["Budget", 45, 0], ...RECORDS], "B4"],
    ["a line after the only total", [...PROJECTS, ["Total", 65, 150], ["Check", 0, 0]], "B8"],
  ])("takes %s for a project, and says so", async (_what, Projects, cell) => {
    const model = await expectWarning(book({ Projects }), `Projects!${cell}`, "read as a project");
    expect(namesOf(model)).toHaveLength(4);
  });

  it("may be a column of names under a title of two cells", async () => {
    const Projects = [["Prepared by", "Finance"], [], ["Project"], ["Alpha"], ["Beta"]];
    expect(namesOf(await modelOf(book({ Projects, Output_Value: [[1], [0, 2]], Limits: null })))).toEqual([
      "Alpha",
      "Beta",
    ]);
  });

  it("points out a name that misses the column of names", async () => {
    await expectProblem(
      book().define("Portfolio_Projects", "Projects!$C$3:$D$6"),
      "Projects!C3",
      "no column of project",
    );
    const Projects = PROJECTS.map(([name, ...values], line) => [name, line ? `Owner ${line}` : "Owner", ...values]);
    await expectWarning(
      book({ Projects }).define("Portfolio_Projects", "Projects!$C$3:$E$6"),
      "Projects!B3",
      "just outside",
    );
  });

  it("points out a heading that shows an error", () => {
    const Projects = [[...HEADINGS, { kind: "error", text: "#REF!" } as const], ...RECORDS];
    return expectWarning(book({ Projects }), "Projects!E3", "column is not read");
  });

  it("leaves out a subtotal that is out of date, and says so", async () => {
    const Projects = [HEADINGS, ALPHA, BETA, ["IT total", 28, 80], GAMMA];
    expect(namesOf(await expectWarning(book({ Projects }), "Projects!B6", "left out"))).toHaveLength(3);
  });

  it("runs the way that the matrices say, where its headings do not", async () => {
    const Projects = [
      ["Project", "Alpha", "Beta"],
      ["Owner", "Sales", "IT"],
    ];
    const Output_Value = [
      [_, "Alpha", "Beta"],
      ["Alpha", 5],
      ["Beta", 1, 7],
    ];
    expect(namesOf(await modelOf(book({ Projects, Output_Value, Limits: null })))).toEqual(["Alpha", "Beta"]);
  });

  it("needs headings", () => expectProblem(book({ Projects: RECORDS }), "Projects!B3", "no row of headings"));

  it("may hold projects that are named like measures", async () => {
    const parts = {
      Projects: [["Project"], ["Cost"], ["Value"]],
      Input_Cost: [[1], [0, 2]],
      Output_Value: [[3], [0, 4]],
    };
    expect(namesOf(await modelOf(book(parts)))).toEqual(["Cost", "Value"]);
  });
});

describe("headings on two rows", () => {
  const Projects = [
    ["Project", "Cost", _, "Staff", _, "Value"],
    [_, 2027, 2028, 2027, 2029, _],
    ["Alpha", 1, 2, 3, 4, 5],
  ];

  it("are joined, and answer to either one alone where that is unique", async () => {
    const model = await modelOf(book({ Projects, Limits: limitsFor("Cost 2027", "Staff (2027)", 2028, "Value") }));
    expect(ownOf(model)).toEqual({ "Cost 2027": [1], "Staff (2027)": [3], 2028: [2], Value: [5] });
    expect(model.cells.projectTable.headingLine).toBe(3);
  });

  it("make a problem of a measure that could be either of two", () =>
    expectProblem(
      book({ Projects, Limits: limitsFor(2027) }),
      "Projects!E4",
      '"Cost 2027" at Projects!C4 or "Staff 2027"',
    ));

  it("may have their groups above a full row of headings", async () => {
    const grouped = [
      [_, "Cost", _, "Benefit"],
      ["Project", "Capex", "Opex", "NPV"],
      ["Alpha", 1, 2, 3],
    ];
    const model = await modelOf(book({ Projects: grouped, Limits: limitsFor("Cost Opex", "NPV") }));
    expect(ownOf(model)).toEqual({ "Cost Opex": [2], NPV: [3] });
  });
});

it("takes years and dates as headings", async () => {
  const Projects = [
    ["Project", 2027, date("2028-01-01")],
    ["Alpha", 1, 2],
  ];
  const model = await modelOf(book({ Projects, Limits: limitsFor("2027", date("2028-01-01")) }));
  expect(ownOf(model)).toEqual({ 2027: [1], "2028-01-01": [2] });
});

it("reads our own tables on their side too", () =>
  expectPlain(book({ Limits: LIMITS[0].map((_heading, column) => LIMITS.map((row) => row[column] ?? null)) })));

it.each<[string, MemoryRows]>([
  ["Min and Max under a merged heading", [["Measure", "Kind", "Limit"], [_, _, "Min", "Max"], ...LIMITS.slice(1)]],
  [
    "Min, Max and Weight a row below the rest",
    [["Measure", "Kind"], [_, _, "Min", "Max", "Weight"], ...LIMITS.slice(1)],
  ],
  ["its headings repeated", [LIMITS[0], LIMITS[1], [], LIMITS[0], LIMITS[2]]],
])("reads a limits table with %s", (_form, Limits) => expectPlain(book({ Limits })));
