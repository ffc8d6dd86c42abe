import fc from "fast-check";
import { isAmbiguous, isDash, likelyNumber, parseNumberText } from "../../src/read/number-text";
import { scaleOf } from "../../src/read/units";

const SEEDED = { seed: 4, numRuns: 1500 };

describe("numbers stored as text", () => {
  it.each([
    ["1 049,5", 1049.5],
    ["1\u202f049,50\u00a0€", 1049.5],
    ["$1,049.50", 1049.5],
    ["$1,049", 1049],
    ["1.049,50", 1049.5],
    ["1'049.50", 1049.5],
    ["CHF 1’049.–", 1049],
    ["12,34,567", 1234567],
    ["₹1,04,900.25", 104900.25],
    ["1.234.567", 1234567],
    ["(20)", -20],
    ["($3.00)", -3],
    ["$ (3.00)", -3],
    ["-$3", -3],
    ["$-3", -3],
    ["20-", -20],
    ["−0,2", -0.2],
    ["+.5", 0.5],
    ["0,125", 0.125],
    ["1234,567", 1234.567],
    ["90%", 0.9],
    ["7 %", 0.07],
    ["12,500%", 0.125],
    ["(5%)", -0.05],
    ["250k", 250_000],
    ["€1.1M", 1_100_000],
    ["2,5 Mio. EUR", 2_500_000],
    ["USD 3bn", 3e9],
    ["100 kr", 100],
    ["1.5E+3", 1500],
    ["１２", 12],
  ])("reads %s as %d", (text, number) => {
    expect(isAmbiguous(parseNumberText(text)!.readings)).toBe(false);
    expect(likelyNumber(text)).toBe(number);
  });

  it.each([
    "TBD",
    "10-20",
    "1 2",
    "1,2,3",
    "1.2.2027",
    "5 days",
    "<5",
    "-(5)",
    "-5-",
    "$5%",
    "1e999",
    "10²",
    "0x10",
    "½",
  ])("takes %s for no number", (text) => expect(parseNumberText(text)).toBeNull());

  it("keeps both readings of 1,049 and of 1.049", () => {
    expect(parseNumberText("1,049")!.readings).toEqual({ ".": 1049, ",": 1.049 });
    expect(parseNumberText("1.049")!.readings).toEqual({ ".": 1.049, ",": 1049 });
  });

  it("knows a lone dash, with or without a currency", () => {
    expect(["-", " – ", "—", "$ -", "- €"].filter(isDash)).toHaveLength(5);
    expect(["-1", "a-", ""].filter(isDash)).toEqual([]);
  });

  it("reads back any amount as any of several countries writes it", () => {
    const locales = ["en-US", "en-IN", "de-DE", "de-CH", "fr-FR", "sv-SE", "pt-BR", "nl-BE", "pl-PL"];
    const styles: Intl.NumberFormatOptions[] = [
      {},
      { style: "currency", currency: "EUR" },
      { style: "currency", currency: "GBP", currencyDisplay: "code" },
      { style: "currency", currency: "EUR", currencySign: "accounting" },
    ];
    const formats = locales.flatMap((locale) => styles.map((style) => new Intl.NumberFormat(locale, style)));
    const property = fc.property(fc.constantFrom(...formats), fc.integer(), (format, cents) => {
      const mark = format.formatToParts(0.5).find(({ type }) => type === "decimal")!.value as "." | ",";
      expect(parseNumberText(format.format(cents / 100))?.readings[mark]).toBe(cents / 100);
    });
    fc.assert(property, SEEDED);
  });

  it("gives a finite number or nothing for any text", () => {
    const texts = fc.string({ unit: fc.constantFrom(..."0123456789.,' -+()%$€ekM−\u00a0"), maxLength: 12 });
    const property = fc.property(fc.oneof(texts, fc.string({ unit: "binary" })), (text) => {
      const number = likelyNumber(text);
      return number === null || Number.isFinite(number);
    });
    fc.assert(property, SEEDED);
  });
});

it("finds the scale that a label states", () => {
  const labels = ["Cost (k€)", "NPV [$M]", "Cost ($000s)", "Cost (in thousands)", "Capex kEUR", "Plan B", "Cost (€)"];
  expect(labels.map(scaleOf)).toEqual([1e3, 1e6, 1e3, 1e3, 1e3, null, null]);
});
