import { selectionOf } from "../model/problem";
import type { Result } from "../model/result";
import { projectNames } from "../model/words";
import type { Move } from "../publish/make-room";
import { planPublication } from "../publish/publish";
import { inspectSite, isResultSheet, SHEET_KEYS, type Site } from "../publish/site";
import { readTicks } from "../publish/ticks";
import type { Model, Note } from "../read/model";
import { liveSheets, type LiveSheets } from "../report/live/live-sheets";
import type { SheetKey } from "../report/live/working-sheet";
import { STATUS_POSITION, type Report } from "../report/report";
import { scenariosSheet } from "../report/scenarios-sheet";
import { resultSheets } from "../report/sheets";
import { addressOf, localAddress } from "../workbook/address";
import { withCell, type SheetContent } from "../workbook/sheet";
import type { Workbook } from "../workbook/workbook";
import { fingerprintOf } from "./fingerprint";

export interface Written {
  readonly sheetNames: Report["sheetNames"];
  /** What the user should know of: their own cells that had to move. */
  readonly notes: readonly Note[];
}

/** Writes the result sheets, or rewrites them in place. After a WorkbookError it is safe to call again. */
export async function writeResults(
  workbook: Workbook,
  model: Model,
  result: Result,
  { activateSummary = false } = {},
): Promise<Written> {
  const site = await inspectSite(workbook);
  const { sheetNames } = site;
  const report: Report = { model, result, sheetNames, scenarios: site.stored.scenarios ?? [] };
  const best = result.withInteractions.portfolios.at(0);
  const recommended = best?.projects ?? [];
  const fingerprint = fingerprintOf(model);
  const ticks = readTicks(site);
  const selection = ticks.changed ? selectionOf(model.problem, ticks.changed) : recommended;
  const live = liveSheets(report, { sheetNames, selection, fingerprint });

  const { changes, moves } = planPublication(site, {
    sheets: gatherSheets(site, report, live),
    solve: { fingerprint, revenue: best?.revenue ?? null, projects: projectNames(model.problem, recommended) },
    ticks,
  });
  await workbook.apply(activateSummary ? [...changes, { kind: "activateSheet", sheet: sheetNames.summary }] : changes);
  return { sheetNames, notes: moves.map(describeMove) };
}

function gatherSheets(site: Site, report: Report, live: LiveSheets): Map<SheetKey, SheetContent> {
  const contents: Partial<Record<SheetKey, SheetContent>> = { ...resultSheets(report), ...live.sheets };
  // The last scenario may have been deleted, and its sheet must not go on showing it.
  if (site.existing.has("scenarios")) contents.scenarios ??= scenariosSheet(report);
  const sheets = new Map<SheetKey, SheetContent>();
  for (const key of SHEET_KEYS) {
    const content = contents[key];
    if (!content) continue;
    const { style } = content.rows[STATUS_POSITION.row][STATUS_POSITION.column] ?? {};
    const rows = isResultSheet(key) ? withCell(content.rows, STATUS_POSITION, { ...live.status, style }) : content.rows;
    sheets.set(key, { ...content, rows });
  }
  return sheets;
}

function describeMove({ from, to }: Move): Note {
  return {
    cell: to,
    message: `The results need ${addressOf(from)}, so what you typed there is now in ${localAddress(to)}.`,
  };
}
