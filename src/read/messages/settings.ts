import { CAPACITY } from "../../model/settings";
import { formatNumber } from "../../model/words";
import { addressOf, type CellRef } from "../../workbook/address";
import type { CellValue } from "../../workbook/grid";
import { SETTING_LABELS } from "../names";
import { joinWith, quote, show, suggest } from "./phrases";

export const SETTING_MESSAGES = {
  unknown: (at: string, { label, nearest }: { label: string; nearest: string | null }): string =>
    `${at} ${label ? `holds ${quote(label)}, which is not a setting` : "is blank, beside a value"}.${suggest(nearest)} ` +
    `Type ${joinWith("or", Object.values(SETTING_LABELS))}, or clear the row.`,
  doubled: (at: string, { setting, first }: { setting: string; first: CellRef }): string =>
    `${at} sets ${quote(setting)} a second time, after ${addressOf(first)}. Remove one of the rows.`,
  badTop: (at: string, value: CellValue): string =>
    `${at} holds ${show(value)}. Type a whole number of portfolios from 1 to ` +
    `${formatNumber(CAPACITY.listedPortfolios)}, which is the most that can be listed.`,
  badTimeLimit: (at: string, value: CellValue): string =>
    `${at} holds ${show(value)}. Type a time limit above 0, such as 60 s or 2 min.`,
  badErrorMargin: (at: string, value: CellValue): string =>
    `${at} holds ${show(value)}. Type an error margin from 0% to 100%.`,
  badChoice: (at: string, { label, words }: { label: string; words: readonly string[] }): string =>
    `${at} holds ${quote(label)}. Type ${joinWith("or", words)}, or clear the cell.`,
};
