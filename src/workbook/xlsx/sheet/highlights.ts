import { localAddress } from "../../address";
import type { Color, Highlight } from "../../sheet";
import { toStoredFormula } from "../formula/stored-form";
import { EXCEL_2010, EXCEL_MAIN } from "../package/namespaces";
import { firstFree } from "../package/relationships";
import { colorElement } from "../styles/style-elements";
import type { StyleTable } from "../styles/style-table";
import { children, descendants, element, type XmlElement } from "../xml/tree";
import type { Worksheet } from "./worksheet";

const RULE_ID_EXTENSION = "{B025F937-C7B1-47D3-B67F-A62EFF666E3E}";
const FORMATS_EXTENSION = "{78C0D931-6437-407d-A8EE-F0AAD7539E65}";
const FULL_WIDTH = { minLength: 0, maxLength: 100 };

/** Where two rules disagree, the earlier one wins. */
export function addHighlight(sheet: Worksheet, highlight: Highlight, styles: StyleTable): void {
  const rules = descendants(sheet.frame, "cfRule");
  const priority = 1 + rules.reduce((last, { attributes }) => Math.max(last, Number(attributes.priority) || 0), 0);
  const sqref = localAddress(highlight.cells);
  if (highlight.kind === "formula") {
    const attributes = { type: "expression", dxfId: styles.highlightIndex(highlight.style), priority };
    const formula = element("formula", {}, [toStoredFormula(highlight.formula)]);
    sheet.add(element("conditionalFormatting", { sqref }, [element("cfRule", attributes, [formula])]));
    return;
  }
  const id = firstFree(
    (number) => `{DA7ABA50-0000-4000-8000-${String(number).padStart(12, "0")}}`,
    (candidate) => rules.some(({ attributes }) => attributes.id === candidate),
  );
  const rule = element("cfRule", { type: "dataBar", priority }, [bar(highlight.color), linkToExtension(id)]);
  sheet.add(element("conditionalFormatting", { sqref }, [rule]));
  extendedFormats(sheet).children.push(solidBar(id, sqref));
}

function bar(color: Color): XmlElement {
  const ends = [0, 1].map((value) => element("cfvo", { type: "num", val: value }));
  return element("dataBar", FULL_WIDTH, [...ends, colorElement("color", color)]);
}

function linkToExtension(id: string): XmlElement {
  const extension = element("ext", { uri: RULE_ID_EXTENSION, "xmlns:x14": EXCEL_2010 }, [element("x14:id", {}, [id])]);
  return element("extLst", {}, [extension]);
}

/** Only Excel 2010's form of the rule can ask for a bar without a gradient. */
function solidBar(id: string, sqref: string): XmlElement {
  const ends = ["0", "1"].map((value) => element("cfvo", { type: "num" }, [element("xm:f", {}, [value])]));
  const shape = { ...FULL_WIDTH, gradient: false, negativeBarColorSameAsPositive: true };
  return element("conditionalFormatting", { "xmlns:xm": EXCEL_MAIN }, [
    element("cfRule", { type: "dataBar", id }, [element("dataBar", { ...shape, axisPosition: "none" }, ends)]),
    element("xm:sqref", {}, [sqref]),
  ]);
}

function extendedFormats(sheet: Worksheet): XmlElement {
  const extensions = sheet.section("extLst");
  const [existing] = children(extensions).flatMap((extension) => children(extension, "conditionalFormattings"));
  if (existing) return existing;
  const list = element("x14:conditionalFormattings");
  extensions.children.unshift(element("ext", { uri: FORMATS_EXTENSION, "xmlns:x14": EXCEL_2010 }, [list]));
  return list;
}
