import { WorkbookError } from "../workbook";

const LONGEST_LIST = 255;

/** Fixed choices, as Excel keeps them. */
export function joinChoices(choices: readonly string[]): string {
  const list = choices.join(",");
  if (list.length <= LONGEST_LIST && !choices.some((choice) => choice.includes(","))) return list;
  throw new WorkbookError(
    "unsupported",
    `The choices of a drop-down list cannot hold commas, or pass ${LONGEST_LIST} characters together. Shorten them.`,
  );
}
