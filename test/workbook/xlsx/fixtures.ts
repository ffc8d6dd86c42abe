// Workbooks spelled out in XML, the way that other programs write them.
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { parseArea, wholeSheet, type Area } from "../../../src/workbook/address";
import type { Change } from "../../../src/workbook/changes";
import type { Cell } from "../../../src/workbook/sheet";
import type { Workbook } from "../../../src/workbook/workbook";
import { openXlsx } from "../../../src/workbook/xlsx/open";

export type Parts = Record<string, string | Uint8Array>;

export const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
export const RELATED = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

const TYPE = "application/vnd.openxmlformats-officedocument";
const CONTENT_TYPES: [RegExp, string][] = [
  [/workbook\.xml$/, "spreadsheetml.sheet.main"],
  [/sheet\d+\.xml$/, "spreadsheetml.worksheet"],
  [/styles\.xml$/, "spreadsheetml.styles"],
  [/sharedStrings\.xml$/, "spreadsheetml.sharedStrings"],
  [/calcChain\.xml$/, "spreadsheetml.calcChain"],
  [/table\d+\.xml$/, "spreadsheetml.table"],
  [/comments\d+\.xml$/, "spreadsheetml.comments"],
];

export interface Fixture {
  /** What stands inside each `worksheet` element, by the sheet's name. */
  sheets: Record<string, string>;
  /** What stands in the workbook part before and after its sheets. */
  before?: string;
  after?: string;
  /** What stands inside the root of these parts. */
  sharedStrings?: string;
  styles?: string;
  calcChain?: string;
  parts?: Parts;
}

export function relationships(...targets: [kind: string, target: string][]) {
  const list = targets.map(
    ([kind, to], index) => `<Relationship Id="rId${index + 1}" Type="${RELATED}/${kind}" Target="${to}"/>`,
  );
  return `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${list.join("")}</Relationships>`;
}

export function partsOf(fixture: Fixture): Parts {
  const root = (name: string, content: string) => `<${name} xmlns="${MAIN}" xmlns:r="${RELATED}">${content}</${name}>`;
  const parts: Parts = { "_rels/.rels": relationships(["officeDocument", "xl/workbook.xml"]) };
  const targets: [string, string][] = [];
  const tabs = Object.entries(fixture.sheets).map(([name, content], index) => {
    parts[`xl/worksheets/sheet${index + 1}.xml`] = root("worksheet", content);
    targets.push(["worksheet", `worksheets/sheet${index + 1}.xml`]);
    return `<sheet name="${name}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`;
  });
  for (const [kind, name] of [
    ["sharedStrings", "sst"],
    ["styles", "styleSheet"],
    ["calcChain", "calcChain"],
  ] as const) {
    if (fixture[kind] === undefined) continue;
    parts[`xl/${kind}.xml`] = root(name, fixture[kind]);
    targets.push([kind, `${kind}.xml`]);
  }
  parts["xl/workbook.xml"] = root(
    "workbook",
    `${fixture.before ?? ""}<sheets>${tabs.join("")}</sheets>${fixture.after ?? ""}`,
  );
  parts["xl/_rels/workbook.xml.rels"] = relationships(...targets);
  Object.assign(parts, fixture.parts);
  return { "[Content_Types].xml": contentTypes(Object.keys(parts)), ...parts };
}

function contentTypes(names: string[]) {
  const overrides = names.flatMap((name) =>
    CONTENT_TYPES.filter(([pattern]) => pattern.test(name)).map(
      ([, type]) => `<Override PartName="/${name}" ContentType="${TYPE}.${type}+xml"/>`,
    ),
  );
  return `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
    <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
    <Default Extension="vml" ContentType="${TYPE}.vmlDrawing"/>
    <Default Extension="bin" ContentType="application/octet-stream"/>${overrides.join("")}</Types>`;
}

export function zip(parts: Parts, level: 0 | 6 = 6) {
  const files = Object.entries(parts).map(([name, content]) => [
    name,
    typeof content === "string" ? strToU8(content) : content,
  ]);
  return zipSync(Object.fromEntries(files), { level, mtime: "2020-01-01" });
}

export const fileOf = (fixture: Fixture) => zip(partsOf(fixture));
export const open = (fixture: Fixture) => openXlsx(fileOf(fixture));

export function unzip(file: Uint8Array) {
  return Object.fromEntries(Object.entries(unzipSync(file)).map(([name, bytes]) => [name, strFromU8(bytes)]));
}

export function mapParts(parts: Parts, change: (markup: string, name: string) => string | Uint8Array): Parts {
  return Object.fromEntries(Object.entries(parts).map(([name, markup]) => [name, change(markup as string, name)]));
}

/** A `sheetData` from A1 on. A text that starts with `=` is a formula, and one with `<` is a cell's markup. */
export function data(...rows: (string | number | null)[][]) {
  const cell = (value: string | number | null) => {
    if (value === null) return "<c/>";
    if (typeof value === "number") return `<c><v>${value}</v></c>`;
    if (value.startsWith("<")) return value;
    return value.startsWith("=")
      ? `<c><f>${value.slice(1)}</f><v>1</v></c>`
      : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  return `<sheetData>${rows.map((row) => `<row>${row.map(cell).join("")}</row>`).join("")}</sheetData>`;
}

export const area = (address: string) => parseArea(address) as Area;

export function write(address: string, ...rows: (Cell | Cell["value"])[][]): Change {
  const cells = rows.map((row) =>
    row.map((value) => (value !== null && typeof value === "object" ? value : { value })),
  );
  return { kind: "write", at: area(address), rows: cells };
}

export async function valuesOf(workbook: Workbook, sheet: string) {
  return (await workbook.read([wholeSheet(sheet)]))[0].values;
}

export async function formulasOf(workbook: Workbook, address: string) {
  return (await workbook.read([area(address)], { formulas: true }))[0].formulas;
}

export async function changed(file: Uint8Array, ...changes: Change[]) {
  const workbook = openXlsx(file);
  await workbook.apply(changes);
  return workbook.save();
}
