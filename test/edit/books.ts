// Workbooks as users keep them, and checks that an edit left their cells alone.
import type { Model } from "../../src/read/model";
import type { Problem } from "../../src/model/problem";
import { addressOf, parseArea, wholeSheet } from "../../src/workbook/address";
import type { Change } from "../../src/workbook/changes";
import type { Cell } from "../../src/workbook/sheet";
import type { FileWorkbook, Workbook } from "../../src/workbook/workbook";
import { newXlsx, openXlsx } from "../../src/workbook/xlsx/open";
import { modelOf } from "../support/books";
import { data, fileOf, MAIN, relationships } from "../workbook/xlsx/fixtures";

export type Content = Cell["value"] | Cell;
export type Rows = Content[][];

export const formula = (text: string, value: number | string): Cell => ({ formula: text, value });

export function turned(rows: Rows): Rows {
  const width = Math.max(...rows.map((row) => row.length));
  return Array.from({ length: width }, (_, column) => rows.map((row) => row[column] ?? null));
}

/** Blocks of cells by the address of their corner, and names by their formulas. */
export async function fill(workbook: Workbook, blocks: Record<string, Rows>, names: Record<string, string> = {}) {
  const sheets = new Set((await workbook.outline()).sheets.map(({ name }) => name));
  const changes = Object.entries(blocks).flatMap(([corner, rows]): Change[] => {
    const at = parseArea(corner)!;
    const isNew = !sheets.has(at.sheet);
    sheets.add(at.sheet);
    const cells = rows.map((row) => row.map((value) => (typeof value === "object" ? value : { value })));
    return [...(isNew ? [{ kind: "addSheet", sheet: at.sheet } as const] : []), { kind: "write", at, rows: cells }];
  });
  const named = Object.entries(names).map(([name, formula]): Change => ({ kind: "defineName", name, formula }));
  await workbook.apply([...changes, ...named]);
}

export async function bookWith(blocks: Record<string, Rows>, names: Record<string, string> = {}) {
  const workbook = newXlsx();
  await fill(workbook, blocks, names);
  return workbook;
}

/** An Excel table from A1 of the sheet Plan. */
export function bookWithTable(name: string, rows: (string | number | null)[][], { hasTotals = false } = {}) {
  const columns = rows[0].map((heading, index) => `<tableColumn id="${index + 1}" name="${heading}"/>`).join("");
  const ref = `A1:${String.fromCharCode(64 + rows[0].length)}${rows.length}`;
  const table = `<table xmlns="${MAIN}" id="1" name="${name}" displayName="${name}" ref="${ref}" totalsRowCount="${Number(hasTotals)}">
    <tableColumns count="${rows[0].length}">${columns}</tableColumns></table>`;
  return openXlsx(
    fileOf({
      sheets: { Plan: `${data(...rows)}<tableParts><tablePart r:id="rId1"/></tableParts>` },
      parts: {
        "xl/worksheets/_rels/sheet1.xml.rels": relationships(["table", "../tables/table1.xml"]),
        "xl/tables/table1.xml": table,
      },
    }),
  );
}

async function filledCells(workbook: Workbook) {
  const { sheets } = await workbook.outline();
  const grids = await workbook.read(sheets.map(({ name }) => wholeSheet(name)));
  return grids.flatMap(({ area, values }) =>
    values.flatMap((cells, row) =>
      cells.flatMap((value, column) =>
        value === null ? [] : [{ sheet: area.sheet, row: area.row + row, column: area.column + column, value }],
      ),
    ),
  );
}

/** Makes an edit. Returns the model as a saved file then reads, and the filled cells whose values the edit changed. */
export async function edit(workbook: FileWorkbook, changesFor: (model: Model) => Promise<Change[]>) {
  return apply(workbook, await changesFor(await modelOf(workbook)));
}

export async function apply(workbook: FileWorkbook, changes: Change[]) {
  const before = await filledCells(workbook);
  await workbook.apply(changes);
  for (const insert of changes.filter((change) => change.kind === "insert")) {
    const side = insert.axis === "rows" ? "row" : "column";
    for (const cell of before) if (cell.sheet === insert.sheet && cell[side] >= insert.before) cell[side]++;
  }
  const saved = openXlsx(workbook.save());
  const after = new Map((await filledCells(saved)).map((cell) => [addressOf(cell), JSON.stringify(cell.value)]));
  const changed = before.filter((cell) => after.get(addressOf(cell)) !== JSON.stringify(cell.value)).map(addressOf);
  const model = await modelOf(saved);
  return { model, problem: model.problem, changed, hasInserted: changes.some(({ kind }) => kind === "insert") };
}

/** The problem without the orders that mean nothing. */
export function canonical({ projects, measures, chanceEffects, limits, rules }: Problem) {
  const sorted = <Item>(items: readonly Item[], key: (item: Item) => string) =>
    [...items].sort((one, another) => key(one).localeCompare(key(another)));
  const bounded = limits
    .filter(({ min, max }) => min !== null || max !== null)
    .map(({ measure, category, min, max }) => [
      measure === "size" ? measure : measures[measure].name,
      category,
      min,
      max,
    ]);
  return {
    projects,
    measures: sorted(measures, ({ name }) => name).map((measure) => ({
      ...measure,
      own: measure.own.map((value) => value || 0),
      pairs: sorted(
        measure.pairs.filter(({ effect }) => effect),
        ({ first, second }) => `${first} ${second}`,
      ),
    })),
    chanceEffects: sorted(
      chanceEffects.filter(({ effect }) => effect),
      ({ affected, cause }) => `${affected} ${cause}`,
    ),
    limits: sorted(bounded, JSON.stringify),
    rules: rules.map((rule) =>
      "members" in rule ? { ...rule, members: [...rule.members].sort() } : { ...rule, others: [...rule.others].sort() },
    ),
  };
}
