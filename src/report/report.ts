import type { Result } from "../model/result";
import type { Scenario } from "../model/scenario";
import type { Model } from "../read/model";
import type { Position } from "../workbook/address";

/** The name that each result sheet starts with. Workbooks store the keys, so those never change. */
export const RESULT_SHEET_TITLES = {
  summary: "Summary",
  ranked: "Ranked Portfolios",
  without: "Without Interactions",
  comparison: "Comparison",
  whatIf: "What If",
  analysis: "Analysis",
  scenarios: "Scenarios",
} as const;

export type ResultSheetKey = keyof typeof RESULT_SHEET_TITLES;

export const RESULT_NAMES = {
  status: "PortfolioResult_Status",
  revenue: "PortfolioResult_Revenue",
  whatIfSelection: "PortfolioResult_WhatIfSelection",
  whatIfRevenue: "PortfolioResult_WhatIfRevenue",
} as const;

/** Every result sheet shows the status here, in A2. While a write is under way, this cell says so instead. */
export const STATUS_POSITION: Position = { row: 1, column: 0 };

export const STATUS_TEXTS = {
  upToDate: "Up to date",
  outOfDate: "Out of date: the inputs have changed. Solve again.",
  incomplete: "Out of date: INCOMPLETE, writing did not finish. Solve again.",
} as const;

/** All that a result sheet is made from. */
export interface Report {
  readonly model: Model;
  readonly result: Result;
  readonly scenarios: readonly Scenario[];
  /** What each sheet is called in this workbook, where the user may have renamed it or had the name already. */
  readonly sheetNames: Readonly<Record<ResultSheetKey, string>>;
}
