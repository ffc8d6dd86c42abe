import fc from "fast-check";
import { format } from "numfmt";
import { scaleAround } from "../../src/report/chart-axis";
import { chartFormat, dateSerial, FORMATS, numberFormatFor } from "../../src/report/number-formats";

const amount = fc
  .record({ digits: fc.integer({ min: -999_999, max: 999_999 }), power: fc.integer({ min: -12, max: 14 }) })
  .map(({ digits, power }) => digits * 10 ** power);

test.each([
  [
    [224, 1000],
    ["224", "1,000"],
  ],
  [
    [1901.0251, 1509],
    ["1,901.03", "1,509.00"],
  ],
  [
    [0.001, 0.0125],
    ["0.0010", "0.0125"],
  ],
  [
    [2_500_000_000.4, 800],
    ["2,500,000,000", "800"],
  ],
  [
    [2_500_000_000, 0.001],
    ["2,500,000,000.000", "0.001"],
  ],
  [
    [0.1 + 0.2, 1e-17],
    ["0.3", "0.0"],
  ],
])("%j read as %j", (values, expected) => {
  expect(values.map((value) => format(numberFormatFor(values).code, value))).toEqual(expected);
});

test("a change shows its sign, and a dash for none", () => {
  const { code } = numberFormatFor([5, -5, 0], { signed: true });
  expect([5, -5, 0].map((value) => format(code, value))).toEqual(["+5", "-5", "–"]);
});

test("every value fits the width that comes with its format", () => {
  const fits = fc.property(fc.array(amount, { minLength: 1 }), fc.boolean(), (values, signed) => {
    const { code, width } = numberFormatFor(values, { signed });
    for (const value of values) expect(format(code, value).length).toBeLessThan(width);
  });
  fc.assert(fits, { seed: 1, numRuns: 300 });
});

test("a chart's scale holds every point, and no two of its labels read alike", () => {
  const values = fc.array(
    amount.filter((value) => value === 0 || Math.abs(value) > 1e-4),
    { minLength: 1, maxLength: 3 },
  );
  const holds = fc.property(values, (points) => {
    const { min, max, step } = scaleAround(points);
    expect(points.filter((point) => point < min || point > max)).toEqual([]);
    const labels = Array.from({ length: Math.round((max - min) / step) + 1 }, (_, place) =>
      format(chartFormat(step), min + place * step),
    );
    expect(new Set(labels).size).toBe(labels.length);
    expect(labels.length).toBeLessThanOrEqual(9);
  });
  fc.assert(holds, { seed: 1, numRuns: 300 });
});

test("a moment reads by the local clock", () => {
  expect(format(FORMATS.moment, dateSerial(new Date(2030, 2, 4, 15, 7, 59).getTime()))).toBe("4 Mar 2030 15:07");
});
