import { inExcel } from "../hosts/hosts";
import { area, valuesOf, write } from "../xlsx/fixtures";
import { writeShowcase } from "../xlsx/showcase";

const OTHER = { kind: "addSheet", sheet: "Other" } as const;

async function watching(...changes) {
  const { excel, workbook } = await inExcel(...changes);
  const events = [];
  await workbook.outline();
  const stop = await workbook.watch((event) => events.push(event));
  const heard = async () => {
    // A pause for the events to arrive, and a trip that queues behind any that they set off.
    await new Promise((resolve) => setTimeout(resolve, 10));
    await workbook.selection();
    return events.splice(0);
  };
  return { excel, workbook, heard, stop };
}

describe("watching", () => {
  test("tells where an edit was, and whether a co-author made it", async () => {
    const { excel, heard } = await watching();
    excel.type("S!B3", 1);
    excel.type("S!C4", 2, { byCoauthor: true });
    expect(await heard()).toEqual([
      { kind: "edited", sheet: "S", area: area("S!B3"), byCoauthor: false },
      { kind: "edited", sheet: "S", area: area("S!C4"), byCoauthor: true },
    ]);
  });

  test("tells of formulas that an edit on another sheet set off", async () => {
    const { excel, workbook, heard } = await watching(OTHER, write("S!A1", [{ value: 0, formula: "Other!A1*2" }]));
    excel.type("Other!A1", 21);
    expect(await heard()).toContainEqual({ kind: "calculated", sheet: "S", area: null, byCoauthor: false });
    expect(await valuesOf(workbook, "S")).toEqual([[42]]);
  });

  test("gives no area for inserted rows, as every cell below them moved", async () => {
    const { workbook, heard } = await watching();
    await workbook.apply([{ kind: "insert", sheet: "S", axis: "rows", before: 2, count: 1 }]);
    expect(await heard()).toEqual([{ kind: "edited", sheet: "S", area: null, byCoauthor: false }]);
  });

  test("names sheets that come and go", async () => {
    const { excel, heard } = await watching();
    excel.addSheet("New");
    expect(await heard()).toMatchObject([{ kind: "structure", sheet: "New" }]);
    excel.deleteSheet("New");
    expect(await heard()).toMatchObject([{ kind: "structure", sheet: "New" }]);
  });

  test("calls a renamed sheet what the latest outline called it", async () => {
    const { excel, workbook, heard } = await watching();
    excel.renameSheet("S", "Inputs");
    excel.type("Inputs!A1", 1);
    expect(await heard()).toMatchObject([{ sheet: "S" }]);
    await workbook.outline();
    excel.type("Inputs!A1", 2);
    expect(await heard()).toMatchObject([{ sheet: "Inputs" }]);
  });

  test("stops when told to", async () => {
    const { excel, heard, stop } = await watching();
    await stop();
    excel.type("S!A1", 1);
    expect(await heard()).toEqual([]);
    expect(excel.book.subscriptions.size).toBe(0);
  });
});

describe("the selection", () => {
  test("goes to a cell on another sheet", async () => {
    const { excel, workbook } = await inExcel(OTHER);
    await workbook.select(area("Other!D8"));
    expect(excel.selection).toBe("Other!D8");
  });

  test("cannot go to a hidden sheet, and says what to do", async () => {
    const { workbook } = await inExcel({ ...OTHER, hidden: true });
    await expect(workbook.select(area("Other!D8"))).rejects.toThrow(/Other!D8 is on a hidden sheet.*Unhide/);
  });

  test("is the selected area, or the active cell of several", async () => {
    const { excel, workbook } = await inExcel();
    excel.select("S!B:D");
    expect(await workbook.selection()).toEqual(area("S!B:D"));
    excel.select("S!B2:C3", "S!F9");
    expect(await workbook.selection()).toEqual(area("S!B2"));
  });

  test("stays where it is while sheets are added and written", async () => {
    const { excel, workbook } = await inExcel();
    excel.select("S!C7");
    await workbook.apply([OTHER, ...writeShowcase("Other").filter(({ kind }) => kind !== "activateSheet")]);
    expect(excel.selection).toBe("S!C7");
  });
});

test("a hidden sheet of ours is not offered under Unhide", async () => {
  const { excel, workbook } = await inExcel();
  await workbook.apply([{ ...OTHER, hidden: true }]);
  expect(excel.book.sheet("Other").settings.Visibility).toBe("VeryHidden");
});

test("with calculation set to manual, our formulas are calculated and the user's are not", async () => {
  const { excel, workbook } = await inExcel(write("S!A1", [1, { value: 1, formula: "A1" }]));
  excel.book.calculationMode = "Manual";
  excel.type("S!A1", 5);
  await workbook.apply([
    OTHER,
    { kind: "addSheet", sheet: "Later" },
    write("Other!A1", [{ value: null, formula: "Later!A1+1" }]),
    write("Later!A1", [{ value: null, formula: "S!A1*2" }]),
  ]);
  expect(["Other!A1", "Later!A1", "S!B1"].map((cell) => excel.value(cell))).toEqual([11, 10, 1]);
});

test("dates are right in a workbook that counts its days from 1904", async () => {
  const { excel, workbook } = await inExcel(write("S!A1", [{ value: 31, style: { numberFormat: "yyyy-mm-dd" } }]));
  excel.book.countsFrom1904 = true;
  expect(await valuesOf(workbook, "S")).toEqual([[{ kind: "date", serial: 31, text: "1904-02-01" }]]);
});
