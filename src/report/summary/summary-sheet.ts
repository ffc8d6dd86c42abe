// One printed page for a manager, and below it the figures that the page has no room for.
import { isBestProven } from "../../model/result";
import type { SheetContent } from "../../workbook/sheet";
import { headedSheet } from "../heading";
import { dateSerial, FORMATS } from "../number-formats";
import { RESULT_NAMES, type Report } from "../report";
import { cell, type SheetBuilder } from "../sheet-builder";
import { numberStyle, PALETTE, STYLES, vary } from "../styles";
import { textWidth } from "../text-fit";
import { describeRecommendation } from "../verdict";
import { addFindings, addInteractions } from "./findings";
import { inputChart } from "./input-chart";
import { addKeyFigures, REVENUE_POSITION } from "./key-figures";
import { leadersChart } from "./leaders-chart";
import { addEveryLimit, addPageLimits, limitUses } from "./limits";
import { addPageNotices, addRemainingNotices, conflictNotices, warningNotices, type NoticeList } from "./notices";
import { COLUMN_WIDTH, COLUMNS, LAST_COLUMN } from "./page";
import { addChosenProjects, addEveryProject } from "./projects";

const RECOMMENDATION_ROW = 3;
/** Far enough down that a longer page does not move what stands below it. */
const DETAILS_ROW = 79;
const CHART_HEIGHT = 215;

export function summarySheet(report: Report): SheetContent {
  const { model, result } = report;
  const sheet = headedSheet("Portfolio summary", Array<number>(COLUMNS).fill(COLUMN_WIDTH));
  const solvedAt = cell(dateSerial(result.solvedAt), numberStyle(`"Solved "${FORMATS.moment}`, STYLES.note));
  sheet.put({ row: 0, column: LAST_COLUMN }, [solvedAt]);
  addRecommendation(sheet, report);
  addKeyFigures(sheet, report);
  const pageRows =
    result.withInteractions.portfolios.length > 0 ? addPortfolio(sheet, report) : addNoPortfolio(sheet, report);
  for (const list of [...conflictsOf(report), ...warningNotices(model)]) addRemainingNotices(sheet, list);
  const area = { row: 0, column: 0, rows: pageRows, columns: COLUMNS };
  return {
    ...sheet.build({ print: { orientation: "portrait", pagesWide: 1, pagesTall: 1, area } }),
    names: { [RESULT_NAMES.revenue]: REVENUE_POSITION },
  };
}

/** On one line, in type as large as fits, so that nothing below it moves. */
function addRecommendation(sheet: SheetBuilder, { model, result }: Report): void {
  const sentence = describeRecommendation(model.problem, result);
  const color = isBestProven(result.withInteractions) ? PALETTE.ink : PALETTE.caution;
  const size = Math.min(15, Math.floor(sheet.widthOf(0) / textWidth(sentence, { size: 1, bold: true })));
  sheet.raiseRow(RECOMMENDATION_ROW - 1, 4);
  sheet.nextRow = RECOMMENDATION_ROW;
  sheet.addRow([cell(sentence, vary(STYLES.strong, { size, color }))], { height: 24 });
  sheet.addRow([], { height: 6 });
}

function conflictsOf({ model, result: { analysis } }: Report): NoticeList[] {
  return analysis.conflict ? conflictNotices(model, analysis.conflict) : [];
}

/** Returns the number of rows on the page. */
function addPortfolio(sheet: SheetBuilder, report: Report): number {
  const { problem } = report.model;
  const { projects } = report.result.withInteractions.portfolios[0];
  const uses = limitUses(problem, projects);
  addChosenProjects(sheet, problem, projects);
  addPageLimits(sheet, uses);
  addFindings(sheet, report);
  addInteractions(sheet, report);
  sheet.addRow([], { height: 10 });
  const half = { row: sheet.addRow([], { height: CHART_HEIGHT }), rows: 1, columns: COLUMNS / 2 };
  const pageRows = closePage(sheet, report);

  sheet.addRow([cell("Behind the page (not printed)", STYLES.title)], { height: 30 });
  addEveryProject(sheet, problem, projects);
  addEveryLimit(sheet, uses);
  sheet.charts.push(leadersChart(sheet, report, { ...half, column: 0 }));
  sheet.charts.push(inputChart(sheet, report, { ...half, column: half.columns }));
  return pageRows;
}

function addNoPortfolio(sheet: SheetBuilder, report: Report): number {
  for (const list of conflictsOf(report)) addPageNotices(sheet, list);
  addFindings(sheet, report);
  return closePage(sheet, report);
}

function closePage(sheet: SheetBuilder, { model }: Report): number {
  for (const list of warningNotices(model)) addPageNotices(sheet, list);
  const pageRows = sheet.nextRow;
  sheet.nextRow = Math.max(pageRows + 1, DETAILS_ROW);
  return pageRows;
}
