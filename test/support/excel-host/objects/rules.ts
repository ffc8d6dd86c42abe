import { clip } from "../../../../src/workbook/address";
import type { Book } from "../book";
import { ExcelError } from "../errors";
import { cutOutOf, type Settings } from "../sheet";
import { checked, extend, isBoolean, isColor, isFormula, oneOf, recorder, type HostObject } from "./host-object";
import type { RangeObject } from "./range";

const DEFAULT_ALERT = { showAlert: true, style: "Stop", title: "", message: "" };

const isListRule = ({ list }: Settings) => typeof list?.source === "string" && list.source.length <= 255;

export function validationObject(book: Book, { sheet, cells }: RangeObject): HostObject {
  const overlapping = () => sheet.validations.filter((rule) => clip(rule.cells, cells));
  const type = () => {
    const rules = overlapping();
    if (rules.length === 0) return "None";
    const uncovered = rules.reduce((rest, rule) => cutOutOf(rest, rule.cells), [{ cells, settings: {} }]);
    if (uncovered.length > 0) return "MixedCriteria";
    return new Set(rules.map(({ settings }) => JSON.stringify(settings))).size === 1 ? "List" : "Inconsistent";
  };
  const ifUniform = (member: string) => () => (type() === "List" ? overlapping()[0].settings[member] : null);
  return {
    type: "DataValidation",
    get: { Type: type, Rule: ifUniform("Rule"), ErrorAlert: ifUniform("ErrorAlert") },
    set: {
      Rule: (rule) => {
        book.mayChange(sheet);
        if (overlapping().length > 0) throw new ExcelError("InvalidOperation", "Clear the existing rule first.");
        sheet.validations.push({ cells, settings: { Rule: checked(rule, isListRule), ErrorAlert: DEFAULT_ALERT } });
      },
      ErrorAlert: (alert) => overlapping().forEach(({ settings }) => (settings.ErrorAlert = alert)),
    },
    call: {
      Clear: () => {
        book.mayChange(sheet);
        sheet.validations = cutOutOf(sheet.validations, cells);
      },
    },
  };
}

const isBound = ({ type, formula }: Settings) => type === "Number" && typeof formula === "string";

const CONDITIONAL_FORMATS = {
  Custom: {
    Rule: { Formula: isFormula },
    Format: { Font: { Bold: isBoolean, Color: isColor }, Fill: { Color: isColor } },
  },
  DataBar: {
    LowerBoundRule: isBound,
    UpperBoundRule: isBound,
    PositiveFormat: { FillColor: isColor, GradientFill: isBoolean },
  },
};

export function conditionalFormatsObject(book: Book, { sheet, cells }: RangeObject): HostObject {
  const mayChange = () => book.mayChange(sheet);
  const add = (type: keyof typeof CONDITIONAL_FORMATS) => {
    mayChange();
    const rule = { cells, settings: {} };
    const shape = { [checked(type, oneOf("Custom", "DataBar"))]: CONDITIONAL_FORMATS[type] };
    sheet.conditionalFormats.unshift(rule);
    const moveToBack = (priority: number) => {
      checked(priority, oneOf(-1));
      sheet.conditionalFormats = [...sheet.conditionalFormats.filter((other) => other !== rule), rule];
    };
    return extend(recorder("ConditionalFormat", rule.settings, shape, mayChange), { set: { Priority: moveToBack } });
  };
  const clearAll = () => {
    mayChange();
    sheet.conditionalFormats = cutOutOf(sheet.conditionalFormats, cells);
  };
  return { type: "ConditionalFormatCollection", call: { Add: add, ClearAll: clearAll } };
}
