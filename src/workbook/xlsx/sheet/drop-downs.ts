import { localAddress } from "../../address";
import { joinChoices } from "../../common/drop-downs";
import type { DropDown } from "../../sheet";
import { toStoredFormula } from "../formula/stored-form";
import { element, recount } from "../xml/tree";
import { removeRules } from "./rules";
import type { Worksheet } from "./worksheet";

export function addDropDown(sheet: Worksheet, { cells, choices, strict }: DropDown): void {
  removeRules(sheet, cells, ["dataValidation"]);
  const source = "reference" in choices ? choices.reference : `"${joinChoices(choices).replaceAll('"', '""')}"`;
  const attributes = { type: "list", allowBlank: true, showErrorMessage: strict, sqref: localAddress(cells) };
  const list = sheet.section("dataValidations");
  list.children.push(element("dataValidation", attributes, [element("formula1", {}, [toStoredFormula(source)])]));
  recount(list);
}
