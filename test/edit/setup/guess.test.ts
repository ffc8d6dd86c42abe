import { parseTypedAddress, searchTables, tableAt } from "../../../src/edit/setup/find-table";
import { projectTablesAmong } from "../../../src/edit/setup/user-table";
import { addressOf, parseArea } from "../../../src/workbook/address";
import { cellsOf } from "../../../src/edit/grow/axis";
import { bookWith, type Rows } from "../books";
import { guessAt, rolesOf } from "./guess";
import { PROJECTS, REAL_TABLES } from "./real-tables";

describe.each(Object.entries(REAL_TABLES))("a table with %s", (_, { blocks, area, roles }) => {
  test("is understood from any cell in it, and when it is selected whole", async () => {
    const workbook = await bookWith(blocks);
    for (const selection of [area, ...cellsOf(parseArea(area)!).map(addressOf)]) {
      const setup = await guessAt(workbook, selection);
      const guess = { area: addressOf(setup.table.area), projects: setup.table.projects, roles: rolesOf(setup) };
      expect({ selection, ...guess }).toEqual({ selection, area, projects: PROJECTS, roles });
    }
  });

  test("is the first that a search of the workbook offers", async () => {
    const workbook = await bookWith({
      "Notes!A1": [
        ["Version", "Author"],
        [1, "Ann"],
        [2, "Bo"],
      ],
      ...blocks,
    });
    expect(addressOf(projectTablesAmong(await searchTables(workbook))[0].area)).toBe(area);
  });
});

test("a long table is found whole, from its middle or by a search", async () => {
  const rows: Rows = Array.from({ length: 900 }, (_, index) => [`Item ${index}`, index + 2, 3 * index]);
  const workbook = await bookWith({ "Plan!B2": [["Project", "Cost", "Value"], ...rows] });
  expect(addressOf((await guessAt(workbook, "Plan!C600")).table.area)).toBe("Plan!B2:D902");
  expect(projectTablesAmong(await searchTables(workbook))[0].projects).toHaveLength(900);
});

test("a second table of the same projects, one column or row away, stays apart", async () => {
  const table = (...headings: string[]): Rows => [
    ["Project", ...headings],
    ...PROJECTS.map((name, index) => [name, index + 2, 9 - index]),
  ];
  const workbook = await bookWith({
    "Plan!A1": table("Cost", "Value"),
    "Plan!E1": table("Fit", "Image"),
    "Plan!A7": table("Old cost", "Old value"),
  });
  expect(addressOf((await guessAt(workbook, "Plan!B2")).table.area)).toBe("Plan!A1:C5");
});

test("there is no table at an empty cell far from any other", async () => {
  const workbook = await bookWith(REAL_TABLES["assumptions below it"].blocks);
  expect(await tableAt(workbook, parseArea("Plan!K30")!)).toBeNull();
});

test("a typed address may leave out its sheet or its quotes, and a wrong one says what to type", async () => {
  const outline = await (await bookWith({ "'My plan'!A1": [[1]], "Other!A1": [[1]] })).outline();
  const read = (text: string) => addressOf(parseTypedAddress(text, outline, "Other"));
  expect(["b4:g20", "my plan!B4", "='My plan'!$A:$C"].map(read)).toEqual([
    "Other!B4:G20",
    "'My plan'!B4",
    "'My plan'!A1:C1048576",
  ]);
  expect(() => read("projects")).toThrow("Type a range such as Other!B4:G20");
  expect(() => read("Nowhere!A1")).toThrow("no sheet called Nowhere");
});
