import { isDateFormat } from "numfmt";
import { child, children, type XmlElement } from "../xml/tree";

/** Built-in dates and times: the Western ones, then those of East Asia and Thailand. */
const BUILT_IN_DATES = [
  { first: 14, last: 22 },
  { first: 45, last: 47 },
  { first: 27, last: 36 },
  { first: 50, last: 58 },
  { first: 71, last: 81 },
];

/** For each cell format, whether it shows a number as a date or a time. */
export function dateStylesOf(styleSheet: XmlElement | undefined): boolean[] {
  const custom = new Map(
    children(child(styleSheet, "numFmts")).map(({ attributes: { numFmtId, formatCode = "" } }) => [
      Number(numFmtId),
      isDateFormat(formatCode),
    ]),
  );
  return children(child(styleSheet, "cellXfs")).map(({ attributes }) => {
    const id = Number(attributes.numFmtId);
    return custom.get(id) ?? BUILT_IN_DATES.some(({ first, last }) => id >= first && id <= last);
  });
}
