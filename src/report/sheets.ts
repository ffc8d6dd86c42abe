import type { SheetContent } from "../workbook/sheet";
import { analysisSheet } from "./analysis/analysis-sheet";
import { comparisonSheet } from "./lists/comparison-sheet";
import { rankedSheet, withoutSheet } from "./lists/ranking-sheets";
import { withProvenance } from "./provenance";
import type { Report, ResultSheetKey } from "./report";
import { scenariosSheet } from "./scenarios-sheet";
import { summarySheet } from "./summary/summary-sheet";

/** The sheets that are made from the result alone. What If is made from the input cells. */
export function resultSheets(report: Report): Partial<Record<ResultSheetKey, SheetContent>> {
  const sheets = {
    summary: summarySheet(report),
    ranked: rankedSheet(report),
    without: withoutSheet(report),
    comparison: comparisonSheet(report),
    analysis: analysisSheet(report),
    ...(report.scenarios.length > 0 && { scenarios: scenariosSheet(report) }),
  };
  const { problem } = report.model;
  return Object.fromEntries(Object.entries(sheets).map(([key, sheet]) => [key, withProvenance(sheet, problem)]));
}
