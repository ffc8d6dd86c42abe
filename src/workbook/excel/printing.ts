import { FOOTER, MARGINS } from "../common/look";
import type { PrintSetup } from "../sheet";
import { step, type Step } from "./outbox";
import { columnsAddress, rowsAddress } from "./rectangles";
import { rangeOf, sheetOf } from "./request";
import type { Survey } from "./survey";

/** Excel on the desktop consults the printer for each of these settings, so a set-up is not sent twice running. */
export function printSteps(sheet: string, print: PrintSetup, sent: Survey["printSetups"]): Step[] {
  if (sent.get(sheet) === JSON.stringify(print)) return [];
  sent.set(sheet, JSON.stringify(print));
  return [
    step((workbook) => setUpPage(sheetOf(workbook, sheet).pageLayout, print)),
    step((workbook) => {
      const { names, pageLayout, horizontalPageBreaks } = sheetOf(workbook, sheet);
      // The API has no call that clears these two, but each is kept in a name.
      names.getItemOrNullObject("Print_Area").delete();
      names.getItemOrNullObject("Print_Titles").delete();
      if (print.area) pageLayout.setPrintArea(rangeOf(workbook, { sheet, ...print.area }));
      if (print.repeatRows) pageLayout.setPrintTitleRows(rowsAddress(print.repeatRows));
      if (print.repeatColumns) pageLayout.setPrintTitleColumns(columnsAddress(print.repeatColumns));
      horizontalPageBreaks.removePageBreaks();
    }),
    ...(print.breaksBefore ?? []).map((row) =>
      step((workbook) => sheetOf(workbook, sheet).horizontalPageBreaks.add(`A${row + 1}`)),
    ),
  ];
}

function setUpPage(page: Excel.PageLayout, { orientation, pagesWide, pagesTall }: PrintSetup): void {
  page.orientation = orientation === "portrait" ? "Portrait" : "Landscape";
  // 0 stands for as many pages as it takes.
  const fit = { horizontalFitToPages: pagesWide ?? 0, verticalFitToPages: pagesTall ?? 0 };
  page.zoom = pagesWide === null && pagesTall === null ? { scale: 100 } : fit;
  page.centerHorizontally = pagesTall === 1;
  page.setPrintMargins("Inches", MARGINS);
  const footer = page.headersFooters.defaultForAllPages;
  footer.leftFooter = FOOTER.left;
  footer.rightFooter = FOOTER.right;
}
