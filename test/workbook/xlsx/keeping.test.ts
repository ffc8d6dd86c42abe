import { strFromU8, unzipSync } from "fflate";
import type { Change } from "../../../src/workbook/changes";
import { newXlsx, openXlsx } from "../../../src/workbook/xlsx/open";
import { readZip } from "../../../src/workbook/xlsx/zip/read-zip";
import { recalculate } from "../../support/libreoffice";
import { validateOoxml } from "../../support/ooxml-validator";
import { changed, data, fileOf, mapParts, partsOf, unzip, valuesOf, write, zip } from "./fixtures";
import { SHOWCASE, writeShowcase } from "./showcase";

const SELECTED = '<sheetViews><sheetView  tabSelected="1" workbookViewId="0" /></sheetViews>';
const USERS = { before: "<bookViews><workbookView/></bookViews>", sheets: { Mine: SELECTED + data([1, "a"]) } };
const ADD_RESULTS: Change[] = [{ kind: "addSheet", sheet: "Results" }, ...writeShowcase("Results")];
const SHOWN = SHOWCASE.rows.map((row) => Array.from({ length: 4 }, (_, column) => row[column]?.value ?? null));

const count = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;
const sheetsOf = (file: Uint8Array) => Object.entries(unzip(file)).filter(([name]) => /worksheets\/sheet/.test(name));

test("a workbook that is only read is saved with the same packed bytes", async () => {
  const file = fileOf(USERS);
  const workbook = openXlsx(file);
  await valuesOf(workbook, "Mine");
  expect(readZip(workbook.save())).toEqual(readZip(file));
});

test("other parts are copied without being unpacked", async () => {
  const parts = partsOf({ ...USERS, sharedStrings: "<si><t>a</t></si>", parts: { "xl/vbaProject.bin": "macro" } });
  const file = Buffer.from(zip(parts, 0));
  file.write("MACRO", file.indexOf("macro"));
  file.write("<SI>", file.indexOf("<si>"));
  const saved = unzip(await changed(file, ...ADD_RESULTS));
  expect(saved["xl/vbaProject.bin"]).toBe("MACRO");
  expect(saved["xl/sharedStrings.xml"]).toContain("<SI>");
});

test.each(["utf8", "utf16le"] as const)(
  "activating a sheet deselects the user's, and changes no other byte of it (%s)",
  async (encoding) => {
    const name = "xl/worksheets/sheet1.xml";
    const markup = `\ufeff<!-- é -->${partsOf(USERS)[name]}`;
    const workbook = openXlsx(zip({ ...partsOf(USERS), [name]: Buffer.from(markup, encoding) }));
    await valuesOf(workbook, "Mine");
    await workbook.apply(ADD_RESULTS);
    const saved = unzipSync(workbook.save());
    expect(Buffer.from(saved[name]).toString(encoding)).toBe(markup.replace(' tabSelected="1"', ""));
    expect(strFromU8(saved["xl/workbook.xml"])).toContain('activeTab="1"');
  },
);

test("one tab is selected, however the user's sheet is edited and the tabs are switched", async () => {
  const file = await changed(fileOf(USERS), ...ADD_RESULTS, write("Mine!A1", [2]));
  const back = await changed(file, { kind: "activateSheet", sheet: "Mine" });
  const selected = (saved: Uint8Array) => sheetsOf(saved).map(([, markup]) => count(markup, /tabSelected/g));
  expect([selected(file), selected(back)]).toEqual([
    [0, 1],
    [1, 0],
  ]);
});

test("a very large selected sheet stays selected, and alone", async () => {
  const file = zip(partsOf({ ...USERS, sheets: { Mine: USERS.sheets.Mine + " ".repeat(17_000_000) } }), 0);
  expect(sheetsOf(await changed(file, ...ADD_RESULTS)).map(([, markup]) => markup.includes("tabSelected"))).toEqual([
    true,
    false,
  ]);
});

test("writing the same sheet again changes nothing", async () => {
  const first = await changed(fileOf(USERS), ...ADD_RESULTS);
  const sorted = (file: Uint8Array) => mapParts(unzip(file), (markup) => markup.split("<").sort().join("<"));
  expect(sorted(await changed(first, ...writeShowcase("Results")))).toEqual(sorted(first));
});

test("removing the last chart removes the drawing too", async () => {
  const file = await changed(fileOf(USERS), ...ADD_RESULTS, { kind: "setCharts", sheet: "Results", charts: [] });
  expect(JSON.stringify(unzip(file))).not.toMatch(/drawing|chart\d/);
});

test("the user's own chart on our sheet stays, with its part", async () => {
  const ours = unzip(await changed(fileOf(USERS), ...ADD_RESULTS));
  const file = zip(mapParts(ours, (markup) => markup.replace("Portfolio Builder chart 2", "My chart")));
  const saved = unzip(
    await changed(file, { kind: "setCharts", sheet: "Results", charts: SHOWCASE.charts!.slice(0, 1) }),
  );
  expect(saved["xl/drawings/drawing1.xml"].match(/name="[^"]*"/g)).toEqual([
    'name="Portfolio Builder chart 1"',
    'name="My chart"',
  ]);
  expect(Object.keys(saved).filter((name) => name.includes("charts/"))).toHaveLength(2);
  expect(saved["xl/charts/chart2.xml"]).toBe(ours["xl/charts/chart2.xml"]);
});

describe("written files", () => {
  const strict = mapParts(partsOf(USERS), (markup) =>
    markup.replace(/schemas\.openxmlformats\.org\/(spreadsheetml|officeDocument)\/2006/g, "purl.oclc.org/ooxml/$1"),
  );
  const prefixed = mapParts(partsOf({ ...USERS, styles: "" }), (markup, name) =>
    /^xl.*xml$/.test(name) ? markup.replace(/<(\/?)(\w)/g, "<$1x:$2").replace("xmlns=", "xmlns:x=") : markup,
  );
  let files: Record<string, Uint8Array>;
  let resaved: Uint8Array[];

  beforeAll(async () => {
    const fresh = newXlsx();
    await fresh.apply([{ kind: "addSheet", sheet: "Store", hidden: true }, ...ADD_RESULTS]);
    files = {
      new: fresh.save(),
      Strict: await changed(zip(strict), ...ADD_RESULTS),
      prefixed: await changed(zip(prefixed), ...ADD_RESULTS, ...writeShowcase("Mine")),
    };
    const wrongValue = write("Results!B6", [{ value: -1, formula: "SUM(B2:B5)" }]);
    resaved = await recalculate(await Promise.all(Object.values(files).map((file) => changed(file, wrongValue))));
  });

  test.each(["new", "Strict", "prefixed"])("pass the Open XML SDK validator (%s)", async (kind) => {
    expect(await validateOoxml(files[kind])).toEqual([]);
  });

  test("keep to Strict's namespaces in a Strict workbook", () => {
    expect(JSON.stringify(unzip(files.Strict))).not.toMatch(/openxmlformats\.org\/(?!package)/);
  });

  test("open in LibreOffice with their charts, and recalculate to the stored values", async () => {
    for (const file of resaved) {
      const values = await valuesOf(openXlsx(file), "Results");
      expect(values.map((row) => row.slice(0, 4))).toEqual(SHOWN);
      expect(count(Object.keys(unzip(file)).join(), /charts\/chart/g)).toBeGreaterThanOrEqual(4);
    }
  });

  test("are rewritten in place after LibreOffice has saved them", async () => {
    const rewritten = await changed(resaved[0], ...writeShowcase("Results"));
    const everything = Object.values(unzip(rewritten)).join();
    expect(await valuesOf(openXlsx(rewritten), "Results")).toEqual(SHOWN);
    expect(
      [/<c:chartSpace/g, /<dataBar/g, /<x14:dataBar/g, /<hyperlink /g].map((pattern) => count(everything, pattern)),
    ).toEqual([4, 1, 1, 4]);
    const known = new Set(await validateOoxml(resaved[0]));
    expect((await validateOoxml(rewritten)).filter((error) => !known.has(error))).toEqual([]);
  });
});
