import type { Selection } from "../../model/problem";
import type { Cell, SheetContent } from "../../workbook/sheet";
import { withProvenance } from "../provenance";
import type { Report } from "../report";
import { checksSheet } from "./checks/checks";
import { tickCells } from "./what-if/layout";
import { whatIfSheet } from "./what-if/what-if";
import type { SheetKey } from "./working-sheet";
import { Verdicts } from "./workings/verdicts";
import { Workings } from "./workings/workings";

export interface LiveOptions {
  readonly fingerprint: string;
  readonly sheetNames: Readonly<Record<SheetKey, string>>;
  /** The projects that What If starts with. */
  readonly selection: Selection;
}

export interface LiveSheets {
  readonly sheets: Readonly<Record<"whatIf" | "checks" | "workings", SheetContent>>;
  /** What each result sheet shows as its status. */
  readonly status: Cell;
}

/** The sheets whose formulas go on working without the add-in. */
export function liveSheets(report: Report, { sheetNames, selection, fingerprint }: LiveOptions): LiveSheets {
  const { model } = report;
  const { content, snapshot, status, unfollowedChanges } = checksSheet(model, {
    fingerprint,
    sheetName: sheetNames.checks,
  });
  const ticks = tickCells(report);
  const workings = new Workings(model, { sheetName: sheetNames.workings, snapshot, ticks, selection });
  const verdicts = new Verdicts(model, workings, { snapshot, selection });
  // What If adds to the workings as it goes, so it comes first.
  const whatIf = withProvenance(
    whatIfSheet({ report, selection, workings, verdicts, unfollowedChanges }),
    model.problem,
  );
  return { sheets: { whatIf, checks: content, workings: { rows: workings.sheet.rows, layout: {} } }, status };
}
