import fc from "fast-check";
import { strToU8 } from "fflate";
import { CAPACITY } from "../../../src/model/settings";
import { WorkbookError } from "../../../src/workbook/workbook";
import { openXlsx } from "../../../src/workbook/xlsx/open";
import { changed, data, fileOf, mapParts, partsOf, relationships, unzip, valuesOf, zip } from "./fixtures";
import { writeShowcase } from "./showcase";

const FIXTURE = { sheets: { S: data(['<c t="s"><v>0</v></c>', 2], [3, "=B1"]) }, sharedStrings: "<si><t>a</t></si>" };
const SHEET = "xl/worksheets/sheet1.xml";
const COMPOUND_FILE = Buffer.from("d0cf11e0a1b11ae1", "hex");

const read = async (file: Uint8Array) => valuesOf(openXlsx(file), "S");
const withSheet = (markup: string) => zip({ ...partsOf(FIXTURE), [SHEET]: markup });

function declaringSize(file: Uint8Array, size: number) {
  const bytes = Buffer.from(file);
  const directoryHeader = bytes.lastIndexOf(SHEET) - 46;
  bytes.writeUInt32LE(size, directoryHeader + 24);
  return bytes;
}

test.each<[string, () => Uint8Array, string, RegExp]>([
  ["an empty file", () => new Uint8Array(), "unreadable", /empty/],
  ["CSV", () => strToU8("Project;Cost\nA;1\n"), "unreadable", /CSV.*save it as/],
  ["CSV that starts like a zip", () => strToU8("PK,Cost\n1,1\n"), "unreadable", /CSV/],
  ["HTML", () => strToU8("<html><table></table></html>"), "unreadable", /web page/],
  ["a PDF", () => strToU8("%PDF-1.7"), "unreadable", /not an Excel workbook/],
  ["any zip", () => zip({ "notes.txt": "hello" }), "unreadable", /not an Excel workbook/],
  [
    "a Word file",
    () => zip({ ...partsOf(FIXTURE), "xl/workbook.xml": "<document/>" }),
    "unreadable",
    /not an Excel workbook/,
  ],
  [".ods", () => zip({ mimetype: "application/vnd.oasis.opendocument.spreadsheet" }), "unreadable", /\.ods/],
  [
    ".xlsb",
    () => zip({ ...partsOf(FIXTURE), "_rels/.rels": relationships(["officeDocument", "xl/workbook.bin"]) }),
    "unreadable",
    /\.xlsb/,
  ],
  [".xls", () => Buffer.concat([COMPOUND_FILE, Buffer.from("Workbook", "utf16le")]), "unreadable", /\(\.xls\)/],
  [
    "an encrypted workbook",
    () => Buffer.concat([COMPOUND_FILE, Buffer.from("EncryptedPackage", "utf16le")]),
    "unreadable",
    /password/,
  ],
  ["a file cut short", () => fileOf(FIXTURE).slice(0, 900), "unreadable", /cut short/],
  [
    "a sheet cut short",
    () => withSheet("<worksheet><sheetData><row><c><v>1</v></c></row>"),
    "unreadable",
    /not valid XML/,
  ],
  ["a DTD", () => withSheet('<!DOCTYPE w [<!ENTITY a "b">]><worksheet/>'), "unreadable", /DTD/],
  ["a text that is missing", () => fileOf({ sheets: FIXTURE.sheets }), "unreadable", /refers to a text/],
  [
    "a row past the sheet's end",
    () => fileOf({ sheets: { S: '<sheetData><row r="1048577"/></sheetData>' } }),
    "unreadable",
    /outside/,
  ],
  [
    "endless nesting",
    () => fileOf({ sheets: { S: data([`<c>${"<a>".repeat(50_000)}`]) } }),
    "unreadable",
    /not valid XML/,
  ],
  [
    "a part that is all padding",
    () => declaringSize(fileOf(FIXTURE), 2 ** 27),
    "tooLarge",
    /200 times its packed size/,
  ],
  ["a file past the capacity", () => new Uint8Array(CAPACITY.fileBytes + 1), "tooLarge", /limit is 200 MB/],
  ["a sheet that unpacks to gigabytes", () => declaringSize(fileOf(FIXTURE), 2 ** 31), "tooLarge", /limit is 400 MB/],
  [
    "a file that unpacks past all limits",
    () => declaringSize(fileOf(FIXTURE), 2 ** 32 - 2),
    "tooLarge",
    /limit is 4,000 MB/,
  ],
  [
    "a part that hides its size",
    () => declaringSize(withSheet(" ".repeat(5_000_000)), 100),
    "unreadable",
    /unpacks past/,
  ],
  [
    "a read of billions of cells",
    () => fileOf({ sheets: { S: data([1]).replace("</row>", '</row><row><c r="XFD1048576"><v>1</v></c></row>') } }),
    "tooLarge",
    /S!A1:XFD1048576.*30,000,000 cells/,
  ],
])("%s is refused with the reason", async (_, file, fault, message) => {
  await expect(read(file())).rejects.toMatchObject({
    name: "WorkbookError",
    fault,
    message: expect.stringMatching(message),
  });
});

const bytesChanged = (length: number) =>
  fc.array(fc.record({ at: fc.nat(length - 1), byte: fc.nat(255) }), { minLength: 1, maxLength: 4 });

test.each([0, 6] as const)("a damaged archive (level %i) is refused or read right, never misread", async (level) => {
  const file = zip(partsOf(FIXTURE), level);
  const right = await read(file);
  await fc.assert(
    fc.asyncProperty(bytesChanged(file.length), async (damage) => {
      const copy = file.slice();
      for (const { at, byte } of damage) copy[at] = byte;
      await read(copy).then(
        (values) => expect(values).toEqual(right),
        (error) => expect(error).toBeInstanceOf(WorkbookError),
      );
    }),
    { seed: 2, numRuns: 1000 },
  );
});

test("damaged XML gives an error message or a workbook, never a crash", async () => {
  const parts = unzip(await changed(fileOf(FIXTURE), ...writeShowcase("S")));
  const splice = fc.record({
    part: fc.constantFrom(...Object.keys(parts)),
    place: fc.nat(100_000),
    cut: fc.nat(12),
    added: fc.constantFrom(
      "",
      "<",
      ">",
      '"',
      "&",
      "&#x110000;",
      "<!--",
      "<![CDATA[",
      "9999999999",
      "-",
      "/",
      "<row>",
      "x",
    ),
  });
  await fc.assert(
    fc.asyncProperty(splice, async ({ part, place, cut, added }) => {
      const spliced = (markup: string, at = place % markup.length) =>
        markup.slice(0, at) + added + markup.slice(at + cut);
      const file = zip(
        mapParts(parts, (markup, name) => (name === part ? spliced(markup) : markup)),
        0,
      );
      try {
        await openXlsx(file).outline();
        await read(file);
        await changed(file, { kind: "insert", sheet: "S", axis: "rows", before: 2, count: 1 }, ...writeShowcase("S"));
      } catch (error) {
        if (!(error instanceof WorkbookError)) throw error;
      }
    }),
    { seed: 3, numRuns: 250 },
  );
});
