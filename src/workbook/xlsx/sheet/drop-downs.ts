import { localAddress } from "../../address";
import type { DropDown } from "../../sheet";
import { WorkbookError } from "../../workbook";
import { toStoredFormula } from "../formula/stored-form";
import { element, recount } from "../xml/tree";
import { removeRules } from "./rules";
import type { Worksheet } from "./worksheet";

const LONGEST_LIST = 255;

export function addDropDown(sheet: Worksheet, { cells, choices, strict }: DropDown): void {
  removeRules(sheet, cells, ["dataValidation"]);
  const source = "reference" in choices ? choices.reference : listFormula(choices);
  const attributes = { type: "list", allowBlank: true, showErrorMessage: strict, sqref: localAddress(cells) };
  const list = sheet.section("dataValidations");
  list.children.push(element("dataValidation", attributes, [element("formula1", {}, [toStoredFormula(source)])]));
  recount(list);
}

function listFormula(choices: readonly string[]): string {
  const list = choices.join(",");
  if (list.length > LONGEST_LIST || choices.some((choice) => choice.includes(","))) {
    throw new WorkbookError(
      "unsupported",
      `The choices of a drop-down list cannot hold commas, or pass ${LONGEST_LIST} characters together. Shorten them.`,
    );
  }
  return `"${list.replaceAll('"', '""')}"`;
}
