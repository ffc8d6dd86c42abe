import { freeSheetName } from "../../workbook/changes";
import type { Outline } from "../../workbook/workbook";

/** Gives out names for new sheets: legal in Excel, and clashing neither with the workbook's nor with each other. */
export function sheetNamer(outline: Outline): (wanted: string) => string {
  const taken = [...outline.sheets.map(({ name }) => name), ...outline.otherTabs, "History"];
  return (wanted) => {
    const legal = wanted.replace(/[\s[\]:*?/\\']+/g, " ").slice(0, 31);
    const name = freeSheetName(legal.trim() || "Sheet", taken);
    taken.push(name);
    return name;
  };
}
