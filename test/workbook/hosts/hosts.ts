import { wholeSheet } from "../../../src/workbook/address";
import type { Change } from "../../../src/workbook/changes";
import type { Workbook } from "../../../src/workbook/workbook";
import { newXlsx, openXlsx } from "../../../src/workbook/xlsx/open";
import { connect } from "../../support/excel-host/in-node";
import { StandInExcel } from "../../support/excel-host/stand-in";

export const HOSTS = [
  { name: "a file", open: async (file: Uint8Array): Promise<Workbook> => openXlsx(file) },
  { name: "Excel", open: async (file: Uint8Array): Promise<Workbook> => connect(await StandInExcel.open(file)) },
];

/** A file with the sheet `S`, after these changes. */
export async function fileWith(...changes: Change[]) {
  const file = newXlsx();
  await file.apply([{ kind: "addSheet", sheet: "S" }, ...changes]);
  return file.save();
}

/** A workbook with the sheet `S` in the stand-in, and the add-in's host on it. */
export async function inExcel(...changes: Change[]) {
  const excel = await StandInExcel.open(await fileWith(...changes));
  return { excel, workbook: await connect(excel) };
}

/** Every sheet's constants and formulas. The stand-in cannot work out the values of most formulas. */
export async function contentsOf(workbook: Workbook) {
  const { sheets } = await workbook.outline();
  const grids = await workbook.read(
    sheets.map(({ name }) => wholeSheet(name)),
    { formulas: true },
  );
  return grids.map(({ area, values, formulas }, index) => ({
    ...sheets[index],
    area,
    cells: values.map((line, row) => line.map((value, column) => formulas[row][column] ?? value)),
  }));
}
