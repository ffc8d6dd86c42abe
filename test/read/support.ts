// A small model that each test alters, and short ways to look at what reading makes of it.
import type { Model, Note } from "../../src/read/model";
import { readModel } from "../../src/read/read-model";
import { addressOf } from "../../src/workbook/address";
import type { CellValue } from "../../src/workbook/grid";
import { MemoryWorkbook, type MemoryRows } from "../support/memory-workbook";

/** A blank cell. */
export const _ = null;

export const PROJECTS: MemoryRows = [
  ["Project", "Cost", "Value"],
  ["Alpha", 10, 40],
  ["Beta", 20, 50],
  ["Gamma", 35, 60],
];

export const LIMITS: MemoryRows = [
  ["Measure", "Kind", "Min", "Max", "Weight"],
  ["Cost", "Input", _, 45],
  ["Value", "Output"],
];

export const LIST_HEADINGS = ["Project", "With", "Measure", "Effect"];
export const RULE_HEADINGS = ["Project", "Rule", "Others"];

/** Each part stands at B3 of a sheet of its own name. Null leaves a part out. */
export function book(parts: Readonly<Record<string, MemoryRows | null>> = {}): MemoryWorkbook {
  const workbook = new MemoryWorkbook();
  for (const [part, rows] of Object.entries({ Projects: PROJECTS, Limits: LIMITS, ...parts })) {
    if (rows) workbook.add(part, rows);
  }
  return workbook;
}

export function date(text: string): CellValue {
  return { kind: "date", serial: Date.parse(text) / 86_400_000 + 25_569, text };
}

export async function modelOf(workbook: MemoryWorkbook): Promise<Model> {
  const reading = await readModel(workbook);
  if (reading.kind !== "model") throw new Error(reading.problems.map(({ message }) => message).join("\n"));
  return reading.model;
}

export async function problemsOf(workbook: MemoryWorkbook): Promise<readonly Note[]> {
  const reading = await readModel(workbook);
  return reading.kind === "model" ? [] : reading.problems;
}

export function cellsOf(notes: readonly Note[]): (string | null)[] {
  return notes.map(({ cell }) => cell && addressOf(cell));
}

export function namesOf({ problem }: Model): string[] {
  return problem.projects.map(({ name }) => name);
}

export function ownOf({ problem }: Model): Record<string, readonly number[]> {
  return Object.fromEntries(problem.measures.map(({ name, own }) => [name, own]));
}

/** Reads the same as the small model, with no warning. */
export async function expectPlain(workbook: MemoryWorkbook): Promise<Model> {
  const model = await modelOf(workbook);
  expect(model.problem).toEqual((await modelOf(book())).problem);
  expect(model.warnings).toEqual([]);
  return model;
}

function expectOne(notes: readonly Note[], cell: string | null, text: string | RegExp): void {
  expect(notes.map(({ message }) => message)).toEqual([
    typeof text === "string" ? expect.stringContaining(text) : expect.stringMatching(text),
  ]);
  expect(cellsOf(notes)).toEqual([cell]);
  expect(notes[0].message).toContain(cell ?? "");
}

/** Exactly one problem, so none that follows from it. */
export async function expectProblem(
  workbook: MemoryWorkbook,
  cell: string | null,
  text: string | RegExp,
): Promise<void> {
  expectOne(await problemsOf(workbook), cell, text);
}

export async function expectWarning(
  workbook: MemoryWorkbook,
  cell: string | null,
  text: string | RegExp,
): Promise<Model> {
  const model = await modelOf(workbook);
  expectOne(model.warnings, cell, text);
  return model;
}
