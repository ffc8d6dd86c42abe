import { area, formulasOf, valuesOf, write } from "../xlsx/fixtures";
import { fileWith, HOSTS } from "./hosts";

describe.each(HOSTS)("sheets and names in $name", ({ open }) => {
  const workbookWith = async (...changes) => open(await fileWith(...changes));

  test("new sheets come last, and can be written to and named at once", async () => {
    const workbook = await workbookWith();
    await workbook.outline();
    await workbook.apply([
      { kind: "addSheet", sheet: "Tom's 2026", hidden: true },
      { kind: "addSheet", sheet: "Last" },
      write("'Tom''s 2026'!A1", [1]),
      { kind: "defineName", name: "Own", formula: "Last!$A$1", scope: "Last" },
    ]);
    expect(await workbook.outline()).toEqual({
      sheets: [
        { name: "S", hidden: false },
        { name: "Tom's 2026", hidden: true },
        { name: "Last", hidden: false },
      ],
      otherTabs: [],
      names: [{ name: "Own", scope: "Last", formula: "Last!$A$1" }],
      tables: [],
    });
    expect(await valuesOf(workbook, "Tom's 2026")).toEqual([[1]]);
  });

  test("a name is repointed in any letter case, and apart from its namesake on a sheet", async () => {
    const workbook = await workbookWith(
      { kind: "defineName", name: "Total", formula: "S!$A$1" },
      { kind: "defineName", name: "Total", formula: "S!$B$1", scope: "S" },
    );
    await workbook.apply([
      { kind: "defineName", name: "TOTAL", formula: "S!$C$1" },
      { kind: "defineName", name: "Fresh", formula: "S!$D$1" },
      { kind: "defineName", name: "Fresh", formula: "S!$E$1" },
    ]);
    const { names } = await workbook.outline();
    expect(names.map(({ name, scope, formula }) => `${scope} ${name.toLowerCase()} ${formula}`).sort()).toEqual([
      "S total S!$B$1",
      "null fresh S!$E$1",
      "null total S!$C$1",
    ]);
  });

  test("a name is removed, apart from its namesake on a sheet", async () => {
    const workbook = await workbookWith(
      { kind: "defineName", name: "Total", formula: "S!$A$1" },
      { kind: "defineName", name: "Total", formula: "S!$B$1", scope: "S" },
    );
    await workbook.apply([{ kind: "removeName", name: "Total" }]);
    expect((await workbook.outline()).names).toEqual([{ name: "Total", scope: "S", formula: "S!$B$1" }]);
    await workbook.apply([{ kind: "removeName", name: "Total", scope: "S" }]);
    expect((await workbook.outline()).names).toEqual([]);
  });

  test("broken, dynamic and constant names are listed by their formulas", async () => {
    const formulas = ["#REF!", "OFFSET(S!$A$1,0,0,COUNTA(S!$A:$A),3)", "S!$A$1,S!$C$1", "0.5"];
    const workbook = await workbookWith(
      ...formulas.map((formula, index) => ({ kind: "defineName", name: `Name_${index}`, formula })),
    );
    expect((await workbook.outline()).names.map(({ formula }) => formula)).toEqual(formulas);
  });

  test("formulas and names follow inserted rows and columns", async () => {
    const workbook = await workbookWith(write("S!A1", [1, 2], [3, { value: 3, formula: "SUM(A1:B1)" }]), {
      kind: "defineName",
      name: "Block",
      formula: "S!$A$1:$B$2",
    });
    await workbook.apply([
      { kind: "insert", sheet: "S", axis: "rows", before: 1, count: 2 },
      { kind: "insert", sheet: "S", axis: "columns", before: 1, count: 1 },
      write("S!A2", ["new"]),
    ]);
    expect(await valuesOf(workbook, "S")).toEqual([
      [1, null, 2],
      ["new", null, null],
      [null, null, null],
      [3, null, 3],
    ]);
    expect(await formulasOf(workbook, "S!C4")).toEqual([["SUM(A1:C1)"]]);
    expect((await workbook.outline()).names[0].formula).toBe("S!$A$1:$C$4");
  });

  test("a drop-down list whose choices hold commas is refused, not split", async () => {
    const workbook = await workbookWith();
    const dropDown = { cells: area("S!A1"), choices: ["Smith, J."], strict: true };
    await expect(workbook.apply([{ kind: "addDropDown", sheet: "S", dropDown }])).rejects.toMatchObject({
      fault: "unsupported",
    });
  });
});
