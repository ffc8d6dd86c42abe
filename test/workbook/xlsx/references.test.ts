import fc from "fast-check";
import { contains, localAddress, parseRectangle } from "../../../src/workbook/address";
import { translateFormula } from "../../../src/workbook/xlsx/formula/references";
import { shiftFormula, type Insertion } from "../../../src/workbook/xlsx/insert/insertion";

const TWO_ROWS: Insertion = { sheet: "Data", axis: "rows", before: 2, count: 2 };

test.each([
  ["A2+A3+$B$4", "A2+A5+$B$6"],
  ["SUM(A1:A2,A1:A3,a3:b9)", "SUM(A1:A2,A1:A5,A5:B11)"],
  ["SUM(A:C,2:3,$1:$1048576,A5:A1048576)", "SUM(A:C,2:5,$1:$1048576,A7:A1048576)"],
  ["data!A3+'Data'!A3+Other!A3+'My Data'!A3+'It''s A3'!A3", "data!A5+'Data'!A5+Other!A3+'My Data'!A3+'It''s A3'!A3"],
  ["Data!A3:Data!B4+A3:INDEX(B3:B4,1)", "Data!A5:Data!B6+A5:INDEX(B5:B6,1)"],
  ["Data!A1048576", "Data!#REF!"],
  ['"A3 ""B4"""&A3', '"A3 ""B4"""&A5'],
  ["Sales[[#This Row],[Q3]]+Sales[Q4 '[A3']]+A3", "Sales[[#This Row],[Q3]]+Sales[Q4 '[A3']]+A5"],
])("two rows before row 3 turn %s into %s", (formula, shifted) => {
  expect(shiftFormula(formula, "Data", TWO_ROWS)).toBe(shifted);
});

test.each([
  "LOG10(2)+ATAN2(1,3)+1E5+2.5E+10",
  "Rate_A3+A3_Rate+Year2030+ZZZ9+Größe.A3",
  "[1]Data!A3+'[2]Data'!A3",
  "SUM(First:Data!A3)+SUM('Data:Last'!A3)",
  "#REF!A3+Q3!A1",
])("%s has nothing to shift", (formula) => {
  expect(shiftFormula(formula, "Data", TWO_ROWS)).toBe(formula);
});

test("a formula on another sheet follows only where it names the sheet, and a name only where it is absolute", () => {
  expect(shiftFormula("A3+Data!A3", "Other", TWO_ROWS)).toBe("A3+Data!A5");
  expect(shiftFormula("Data!$A$3+Data!$A3", null, TWO_ROWS)).toBe("Data!$A$5+Data!$A3");
});

const size = fc.integer({ min: 1, max: 6 });
const rectangle = fc.record({ row: fc.nat(30), column: fc.nat(30), rows: size, columns: size });

test("a shifted range holds exactly the cells that it held", () => {
  const insertion = fc.record({
    sheet: fc.constant("S"),
    axis: fc.constantFrom("rows" as const, "columns" as const),
    before: fc.nat(36),
    count: size,
  });
  fc.assert(
    fc.property(rectangle, fc.boolean(), insertion, (range, isAbsolute, inserted) => {
      const shifted = parseRectangle(shiftFormula(localAddress(range, isAbsolute), "S", inserted))!;
      const follow = (index: number, axis: string) =>
        axis === inserted.axis && index >= inserted.before ? index + inserted.count : index;
      const cells = Array.from({ length: 40 * 40 }, (_, index) => ({
        row: Math.floor(index / 40),
        column: index % 40,
      }));
      const held = cells.filter(({ row, column }) =>
        contains(shifted, { row: follow(row, "rows"), column: follow(column, "columns") }),
      );
      expect(held).toEqual(cells.filter((cell) => contains(range, cell)));
    }),
    { seed: 6, numRuns: 500 },
  );
});

test("a copied formula moves its relative references and no others", () => {
  fc.assert(
    fc.property(rectangle, size, size, (range, rows, columns) => {
      const moved = { ...range, row: range.row + rows, column: range.column + columns };
      const formula = (relative: typeof range) => `SUM(S!${localAddress(relative)},${localAddress(range, true)})`;
      expect(translateFormula(formula(range), { rows, columns })).toBe(formula(moved));
    }),
    { seed: 7 },
  );
});
