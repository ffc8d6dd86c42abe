import { localAddress } from "../workbook/address";
import { RESULT_NAMES, STATUS_POSITION, STATUS_TEXTS } from "./report";
import { cell, SheetBuilder } from "./sheet-builder";
import { PALETTE, STYLES } from "./styles";

/** A sheet with its title in A1 and the status in A2, which turns red when out of date. Its next row is the third. */
export function headedSheet(title: string, columnWidths: readonly number[]): SheetBuilder {
  const sheet = new SheetBuilder(columnWidths);
  sheet.addRow([cell(title, STYLES.title)], { height: 30 });
  sheet.addRow([{ value: STATUS_TEXTS.upToDate, formula: RESULT_NAMES.status, style: STYLES.good }], { height: 16 });
  sheet.highlights.push({
    kind: "formula",
    cells: { ...STATUS_POSITION, rows: 1, columns: 1 },
    formula: `LEFT(${localAddress(STATUS_POSITION, true)},${STATUS_TEXTS.upToDate.length})<>"${STATUS_TEXTS.upToDate}"`,
    style: { color: PALETTE.bad, bold: true },
  });
  return sheet;
}
