import { joinChoices } from "../common/drop-downs";
import type { Color, DropDown, Highlight } from "../sheet";
import { step, type Step } from "./outbox";
import { rangeOf } from "./request";

export function dropDownStep(sheet: string, { cells, choices, strict }: DropDown): Step {
  const source = "reference" in choices ? `=${choices.reference}` : joinChoices(choices);
  return step((workbook) => {
    const validation = rangeOf(workbook, { sheet, ...cells }).dataValidation;
    validation.clear();
    validation.rule = { list: { inCellDropDown: true, source } };
    validation.errorAlert = { showAlert: strict, style: "Stop", title: "", message: "" };
  }, source.length);
}

export function highlightStep(sheet: string, highlight: Highlight): Step {
  return step((workbook) => {
    const formats = rangeOf(workbook, { sheet, ...highlight.cells }).conditionalFormats;
    const format = formats.add(highlight.kind === "bar" ? "DataBar" : "Custom");
    if (highlight.kind === "bar") drawBar(format.dataBar, highlight.color);
    else drawWhenTrue(format.custom, highlight);
    // Excel puts a new rule first; as in a file, the earlier one is to win.
    format.priority = -1;
  }, 1_000);
}

function drawBar(bar: Excel.DataBarConditionalFormat, color: Color): void {
  bar.lowerBoundRule = { type: "Number", formula: "0" };
  bar.upperBoundRule = { type: "Number", formula: "1" };
  bar.positiveFormat.fillColor = color;
  bar.positiveFormat.gradientFill = false;
}

function drawWhenTrue(
  custom: Excel.CustomConditionalFormat,
  { formula, style }: Extract<Highlight, { kind: "formula" }>,
): void {
  custom.rule.formula = `=${formula}`;
  if (style.bold !== undefined) custom.format.font.bold = style.bold;
  if (style.color) custom.format.font.color = style.color;
  if (style.fill) custom.format.fill.color = style.fill;
}
