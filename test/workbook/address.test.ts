import fc from "fast-check";
import { addressOf, contains, parseArea, parseRectangle, referenceTo } from "../../src/workbook/address";
import { cutOut } from "../../src/workbook/cut-out";

const size = fc.integer({ min: 1, max: 8 });

test("any area reads back from its address and from its reference", () => {
  const sheet = fc.stringMatching(/^[a-zA-Z0-9é][a-zA-Z0-9é'!,(). -]{0,8}[a-z1)]$/);
  const area = fc.record({ sheet, row: fc.nat(1e6), column: fc.nat(16_000), rows: size, columns: size });
  fc.assert(
    fc.property(area, (each) => {
      expect([parseArea(addressOf(each)), parseArea(referenceTo(each))]).toEqual([each, each]);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("whole columns and whole rows are read", () => {
  expect(parseRectangle("$B:$D")).toEqual({ row: 0, column: 1, rows: 1_048_576, columns: 3 });
  expect(parseRectangle("3:4")).toEqual({ row: 2, column: 0, rows: 2, columns: 16_384 });
});

test.each(["", "B", "7", "A0", "B3:D", "XFE1", "A1048577", "A1,B2", "#REF!"])("%j is no address", (text) => {
  expect(parseRectangle(text)).toBeNull();
});

test("cutting holes out of an area covers every other cell exactly once", () => {
  const area = fc.record({ sheet: fc.constant("S"), row: fc.nat(3), column: fc.nat(3), rows: size, columns: size });
  const holes = fc.array(fc.record({ row: fc.nat(11), column: fc.nat(11) }), { maxLength: 30 });
  fc.assert(
    fc.property(area, holes, (whole, gaps) => {
      const parts = cutOut(whole, gaps);
      const cells = Array.from({ length: 144 }, (_, index) => ({ row: Math.floor(index / 12), column: index % 12 }));
      const isHole = ({ row, column }) => gaps.some((gap) => gap.row === row && gap.column === column);
      expect(cells.map((cell) => parts.filter((part) => contains(part, cell)).length)).toEqual(
        cells.map((cell) => Number(contains(whole, cell) && !isHole(cell))),
      );
    }),
    { seed: 2, numRuns: 300 },
  );
});
