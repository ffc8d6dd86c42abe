// Reports made by the real reader and solver, and ways to look at their sheets.
import { format } from "numfmt";
import { answer, type Query } from "../../src/analysis/answer";
import { compare } from "../../src/analysis/compare";
import { modelChanges } from "../../src/examples/model-sheets";
import type { Problem } from "../../src/model/problem";
import type { CountedRanking } from "../../src/model/result";
import { DEFAULT_SETTINGS, type Settings } from "../../src/model/settings";
import { solve } from "../../src/pipeline/solve";
import { readModel } from "../../src/read/read-model";
import { RESULT_SHEET_TITLES, type Report } from "../../src/report/report";
import { parseRectangle } from "../../src/workbook/address";
import type { Cell, SheetContent } from "../../src/workbook/sheet";
import { newXlsx } from "../../src/workbook/xlsx/open";
import { inlineEngine } from "../support/inline-engine";
import { measure, problem } from "../support/problems";

export async function modelOf(source: Problem, settings: Partial<Settings> = {}) {
  const workbook = newXlsx();
  const layout = { form: "list", settings: { ...DEFAULT_SETTINGS, ...settings } } as const;
  await workbook.apply(modelChanges(source, await workbook.outline(), layout));
  const reading = await readModel(workbook);
  if (reading.kind !== "model") throw new Error(reading.problems.map(({ message }) => message).join("\n"));
  return { workbook, model: reading.model };
}

export async function reportOf(source: Problem, settings: Partial<Settings> = {}): Promise<Report> {
  const { model } = await modelOf(source, settings);
  return { model, result: await solve(model, inlineEngine()), scenarios: [], sheetNames: RESULT_SHEET_TITLES };
}

export function withAnswers(report: Report, ...queries: Query[]): Report {
  const { model, result } = report;
  const subject = { problem: model.problem, settings: model.settings, ranking: result.withInteractions };
  const analysis = Object.assign({}, result.analysis, ...queries.map((query) => answer({ ...subject, ...query })));
  return { ...report, result: { ...result, analysis } };
}

export const EVERY_QUERY: Query[] = [{ kind: "explain" }, { kind: "frontier", measure: 0 }, { kind: "robustness" }];

/** The report as if its searches had ended otherwise. */
export function withRankings(report: Report, actual: Partial<CountedRanking>, naive: Partial<CountedRanking> = {}) {
  const withInteractions = { ...report.result.withInteractions, ...actual };
  const withoutInteractions = { ...report.result.withoutInteractions, ...naive };
  const comparison = compare(report.model.problem, withInteractions, withoutInteractions);
  return { ...report, result: { ...report.result, withInteractions, withoutInteractions, comparison, analysis: {} } };
}

/**
 * Three projects that cost 10 each and yield 50, 40 and 30, and a budget for two.
 * Alone, P1 and P2 win with 70. By default P2 and P3 yield 35 more together, and win with 85.
 */
export function trio({
  costPair = 0,
  valuePair = 35,
  values = [50, 40, 30],
  min = null as number | null,
  max = 20,
} = {}) {
  return problem({
    measures: [
      measure("Cost", "input", [10, 10, 10], { pairs: costPair ? [{ first: 0, second: 1, effect: costPair }] : [] }),
      measure("Value", "output", values, { pairs: valuePair ? [{ first: 1, second: 2, effect: valuePair }] : [] }),
    ],
    limits: [
      { measure: 0, category: null, min: null, max },
      { measure: 1, category: null, min, max: null },
    ],
  });
}

export function cellAt({ rows }: SheetContent, address: string) {
  const { row, column } = parseRectangle(address)!;
  return rows[row]?.[column] ?? null;
}

/** As Excel would show it. */
export function shown(cell: Cell | null) {
  const value = cell?.value ?? "";
  return typeof value === "number" ? format(cell?.style?.numberFormat ?? "General", value) : String(value);
}

/** Each row's filled cells, as shown. */
export function linesOf({ rows }: SheetContent) {
  return rows.map((row) => row.map(shown).filter(Boolean));
}

/** All that is printed, with sentences joined up again. */
export function printedText(sheet: SheetContent) {
  return linesOf(sheet).slice(0, sheet.layout.print?.area?.rows).flat().join(" ");
}

/** What each chart stores for previews, and what stands in the cells that it points at. */
export function chartValues({ charts = [], rows }: SheetContent) {
  const data = charts.flatMap(({ series }) => series.flatMap(({ x, y, sizes }) => (sizes ? [x, y, sizes] : [x, y])));
  const inCells = data.map(({ cells: { row, column, ...size } }) =>
    rows
      .slice(row, row + size.rows)
      .flatMap((cells) => cells.slice(column, column + size.columns).map((cell) => cell?.value)),
  );
  return { stored: data.map(({ values }) => values), inCells };
}

/** The values under a heading of a list. */
export function columnOf({ rows }: SheetContent, heading: string) {
  const column = rows[6].findIndex((cell) => cell?.value === heading);
  if (column < 0) throw new Error(`No column is headed ${heading}`);
  return rows.slice(7).map((row) => row[column]?.value ?? null);
}
