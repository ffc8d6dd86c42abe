import { wholeSheet } from "../../../src/workbook/address";
import { inExcel } from "../hosts/hosts";
import { valuesOf, write } from "../xlsx/fixtures";

const gridOf = (rows, columns, valueAt) =>
  Array.from({ length: rows }, (_, row) => Array.from({ length: columns }, (_, column) => valueAt(row, column)));

test("an outline and a read take one round trip each once the workbook is known, and a write two", async () => {
  const { excel, workbook } = await inExcel(write("S!A1", [1, 2]));
  const tripsFor = async (call) => {
    await call();
    excel.channel.resetTraffic();
    await call();
    return excel.channel.traffic.roundTrips;
  };
  expect(await tripsFor(() => workbook.outline())).toBe(1);
  expect(await tripsFor(() => workbook.read([wholeSheet("S")]))).toBe(1);
  expect(await tripsFor(() => workbook.apply([write("S!A1", [3]), write("S!B1", [4])]))).toBe(2);
});

test("the cells' types are asked for only where a value reads like an error", async () => {
  const { excel, workbook } = await inExcel(write("S!A1", ["#", 2]));
  await workbook.read([wholeSheet("S")]);
  excel.channel.resetTraffic();
  await workbook.read([wholeSheet("S")]);
  expect(excel.channel.traffic.roundTrips).toBe(1);
  excel.type("S!B1", "=1/0");
  expect(await valuesOf(workbook, "S")).toEqual([["#", { kind: "error", text: "#DIV/0!" }]]);
});

test("one long row does not pad the short ones around it", async () => {
  const { excel, workbook } = await inExcel();
  const rows = Array.from({ length: 400 }, (_, row) => Array(row === 200 ? 500 : 1).fill(row));
  await workbook.apply([write("S!A1", ...rows)]);
  expect(excel.channel.traffic.requestBytes).toBeLessThan(20_000);
  expect((await valuesOf(workbook, "S")).map((row) => row.filter((value) => value !== null))).toEqual(rows);
});

test("7 MB of long texts in one row go and come back in pieces", async () => {
  const { excel, workbook } = await inExcel();
  const rows = gridOf(1, 80, (_, column) => `${column} ${"€".repeat(30_000)}`);
  await workbook.apply([write("S!A1", ...rows)]);
  expect(excel.channel.traffic.refusedAsTooLarge).toBe(0);
  expect(await valuesOf(workbook, "S")).toEqual(rows);
});

test("where Excel takes less than expected, requests and responses are split until they fit", async () => {
  const { excel, workbook } = await inExcel();
  excel.channel.payloadLimit = 20_000;
  const rows = gridOf(60, 50, (row, column) => row + column / 7);
  await workbook.apply(rows.map((values, row) => write(`S!A${row + 1}`, values)));
  expect(excel.channel.traffic.refusedAsTooLarge).toBeGreaterThan(0);
  expect(await valuesOf(workbook, "S")).toEqual(rows);
  // This time the cells are asked for along with the used range.
  expect(await valuesOf(workbook, "S")).toEqual(rows);
});

test("what cannot be split any further is reported as too large", async () => {
  const long = write("S!A1", ["x".repeat(30_000)]);
  const { excel, workbook } = await inExcel(long);
  excel.channel.payloadLimit = 20_000;
  await expect(workbook.read([wholeSheet("S")])).rejects.toMatchObject({ fault: "tooLarge" });
  await expect(workbook.apply([long])).rejects.toMatchObject({ fault: "tooLarge" });
});

test("a print set-up is sent again only if it differs, or may not have arrived", async () => {
  const { excel, workbook } = await inExcel();
  const print = (orientation) =>
    workbook.apply([{ kind: "layout", sheet: "S", layout: { print: { orientation, pagesWide: 1, pagesTall: 1 } } }]);
  const page = excel.book.sheet("S").settings.PageLayout;
  await print("portrait");
  page.Orientation = "Landscape";
  await print("portrait");
  expect(page.Orientation).toBe("Landscape");

  page.Orientation = "Portrait";
  excel.channel.fault = { batch: 2 };
  await expect(print("landscape")).rejects.toMatchObject({ fault: "failed" });
  await print("landscape");
  expect(page.Orientation).toBe("Landscape");
});
