import fc from "fast-check";
import { cell, SheetBuilder } from "../../src/report/sheet-builder";
import { STYLES, vary } from "../../src/report/styles";
import { breakLines, shorten, textWidth } from "../../src/report/text-fit";

const texts = fc.string({ unit: fc.constantFrom("a", "W", "i", " ", "\n", "設", "😀"), maxLength: 200 });
const widths = fc.integer({ min: 6, max: 60 });

test("broken lines fit their width and lose nothing but spaces", () => {
  const property = fc.property(texts, widths, (text, width) => {
    const lines = breakLines(text, STYLES.text, width);
    for (const line of lines) expect(textWidth(line, STYLES.text)).toBeLessThanOrEqual(width);
    expect(lines.join("").replace(/\s/g, "")).toBe(text.replace(/\s/g, ""));
  });
  fc.assert(property, { seed: 1 });
});

test("a shortened text fits its width", () => {
  const property = fc.property(
    texts,
    widths,
    (text, width) => textWidth(shorten(text, STYLES.text, width), STYLES.text) <= width,
  );
  fc.assert(property, { seed: 1 });
});

test("a row grows with the text that wraps in it", () => {
  const sheet = new SheetBuilder([10]);
  sheet.addRow([cell("One", STYLES.cellWrapped)]);
  sheet.addRow([cell("Three separate lines", STYLES.cellWrapped)]);
  expect(sheet.build().layout.rowHeights).toEqual({ 0: 16, 1: 42 });
});

test("a text is cut to what a cell can hold", () => {
  expect(String(cell("x".repeat(40_000), STYLES.text).value).length).toBeLessThanOrEqual(32_767);
});

test("styles that look alike are one object", () => {
  expect(vary(STYLES.text, { bold: true })).toBe(STYLES.strong);
});
