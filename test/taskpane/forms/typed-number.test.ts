import fc from "fast-check";
import { asTyped, readNumber, readPercentage } from "../../../src/taskpane/forms/typed-number";

test("a mark that could be either kind is read by the user's language, and any other as it must be", () => {
  expect(["1,200", "1.200", "2,5", "1 200.5", "2k"].map((text) => readNumber(text, ".").value)).toEqual([
    1200, 1.2, 2.5, 1200.5, 2000,
  ]);
  expect(["1,200", "1.200", "2.5"].map((text) => readNumber(text, ",").value)).toEqual([1.2, 1200, 2.5]);
});

test("an empty box is no number and no fault, and a word is a fault", () => {
  expect(readNumber(" ")).toEqual({ value: null, fault: null });
  expect(readNumber("lots")).toEqual({ value: null, fault: "Type a number, such as 250." });
});

test("a percentage is a fraction, and 0.8 is questioned rather than taken for either 80% or 0.8%", () => {
  expect(["80", "7%", "0.8%", "0"].map((text) => readPercentage(text).value)).toEqual([0.8, 0.07, 0.008, 0]);
  expect(readPercentage("0.8").fault).toMatch(/Type 80 for 80%/);
  expect(readPercentage("120").fault).toMatch(/from 0 to 100/);
});

test("a number put in a box reads back the same", () => {
  const amounts = fc.integer({ min: -1e9, max: 1e9 }).map((thousandths) => thousandths / 1000);
  fc.assert(
    fc.property(amounts, (amount) => readNumber(asTyped(amount)).value === amount),
    { seed: 1 },
  );
});
