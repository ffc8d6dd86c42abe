// Workbook files to test with, and the whole pipeline on them.
import { modelChanges } from "../../src/examples/model-sheets";
import type { Problem } from "../../src/model/problem";
import { solve } from "../../src/pipeline/solve";
import { writeResults } from "../../src/pipeline/write-results";
import { readModel } from "../../src/read/read-model";
import { areaOf, parseArea, wholeSheet, type CellRef } from "../../src/workbook/address";
import { valueAt } from "../../src/workbook/grid";
import type { Cell } from "../../src/workbook/sheet";
import type { Workbook } from "../../src/workbook/workbook";
import { newXlsx } from "../../src/workbook/xlsx/open";
import { inlineEngine } from "./inline-engine";

export async function bookOf(problem: Problem, form: "list" | "matrices" = "list") {
  const workbook = newXlsx();
  await workbook.apply(modelChanges(problem, await workbook.outline(), { form }));
  return workbook;
}

export async function modelOf(workbook: Workbook) {
  const reading = await readModel(workbook);
  if (reading.kind !== "model") throw new Error(reading.problems.map(({ message }) => message).join("\n"));
  return reading.model;
}

export async function solveBook(workbook: Workbook) {
  const model = await modelOf(workbook);
  const result = await solve(model, inlineEngine());
  return { model, result, ...(await writeResults(workbook, model, result)) };
}

function cellRef(place: string | CellRef): CellRef {
  return typeof place === "string" ? parseArea(place)! : place;
}

export function type(workbook: Workbook, place: string | CellRef, content: Cell["value"] | Cell) {
  const cell = typeof content === "object" && content !== null ? content : { value: content };
  return workbook.apply([{ kind: "write", at: cellRef(place), rows: [[cell]] }]);
}

export async function valueIn(workbook: Workbook, place: string | CellRef) {
  const [grid] = await workbook.read([areaOf(cellRef(place))]);
  return valueAt(grid, cellRef(place));
}

export async function sheetValues(workbook: Workbook, sheet: string) {
  const [grid] = await workbook.read([wholeSheet(sheet)]);
  return grid.values;
}

export async function namedArea(workbook: Workbook, name: string) {
  const { names } = await workbook.outline();
  return parseArea(names.find((entry) => entry.name === name)!.formula)!;
}

export async function tick(workbook: Workbook, flags: readonly number[]) {
  const at = await namedArea(workbook, "PortfolioResult_WhatIfSelection");
  await workbook.apply([{ kind: "write", at, rows: flags.map((value) => [{ value }]) }]);
}
