import { CAPACITY } from "../model/settings";
import type { Workbook } from "../workbook/workbook";
import { assemble, type Assembly } from "./assemble";
import type { Context } from "./context";
import { TooManyInteractions } from "./measures/figures";
import { loadInputs, type Input } from "./inputs";
import { locateNames } from "./locate/locate";
import { GENERAL } from "./messages/general";
import { NAMES } from "./messages/names";
import type { Reading } from "./model";
import { Notes } from "./notes";
import { NumberReader, type MarksBySheet } from "./numbers";

interface Pass extends Context {
  readonly assembly: Assembly;
}

function readOnce(inputs: readonly Input[], notesOnNames: Notes, marks: MarksBySheet): Pass {
  const notes = notesOnNames.copy();
  const context = { notes, numbers: new NumberReader(notes, marks) };
  try {
    return { ...context, assembly: assemble(inputs, context) };
  } catch (error) {
    if (!(error instanceof TooManyInteractions)) throw error;
    notes.problems.add(error.cell, GENERAL.tooManyInteractions);
    return { ...context, assembly: null };
  }
}

function readingOf({ assembly, notes }: Pass): Reading {
  const [problems, warnings] = [notes.problems.list(), notes.warnings.list()];
  if (assembly === "empty" && problems.length === 1) return { kind: "problems", problems, warnings: [], isEmpty: true };
  if (assembly === "empty" || assembly === null || problems.length > 0) return { kind: "problems", problems, warnings };
  return { kind: "model", model: { ...assembly, warnings } };
}

/** Reads the model that a workbook's names hold. A failure of the host passes through as a `WorkbookError`. */
export async function readModel(workbook: Workbook): Promise<Reading> {
  const notes = new Notes();
  const names = await locateNames(workbook, await workbook.outline(), notes);
  if (names.length === 0) {
    notes.problems.add(null, NAMES.noModel);
    return { kind: "noModel", problems: [...notes.problems.list(), ...notes.warnings.list()] };
  }
  const matrices = names.filter(({ role }) => "measure" in role).length;
  if (matrices > CAPACITY.measures) notes.problems.add(null, GENERAL.tooManyMeasures, matrices);
  if (!names.some(({ role }) => role.kind === "projects")) notes.problems.add(null, NAMES.noProjects);
  const inputs = matrices > CAPACITY.measures ? [] : await loadInputs(workbook, names);

  const first = readOnce(inputs, notes, new Map());
  const { metAmbiguity, marksSeen } = first.numbers;
  return readingOf(metAmbiguity && marksSeen.size > 0 ? readOnce(inputs, notes, marksSeen) : first);
}
