import fc from "fast-check";
import { LabelIndex, nearestOf } from "../../src/read/label-index";
import { exactKey, labelOf, looseKey } from "../../src/read/labels";

function find(label: string, among: string[]): readonly string[] {
  const index = new LabelIndex<string>();
  for (const name of among) index.add(name, [name]);
  return index.find(label).items;
}

describe("finding a label", () => {
  it.each([
    [" crm\u00a0 Rollout ", "CRM rollout"],
    ["Re\u0301nove\u0301", "Rénové"],
    ["Renove", "Rénové"],
    ["\ufeffDe\u200bpot", "Depot"],
    ["Owner’s plan – B", "Owner's plan - B"],
    ["ＣＲＭ", "CRM"],
    ["Cost:", "Cost"],
    ["Cost", "Cost (k€)"],
    ["Cost [k€]?", "Cost"],
    ["Cost(2027)", "Cost 2027"],
    ["7", "007"],
  ])("takes %j for %j", (label, name) => expect(find(label, ["Other", name])).toEqual([name]));

  it("prefers the exact label to a loose one", () => {
    const names = ["7", "007", "CRM", "CRM (phase 1)", "CRM (phase 2)", "CRM?", "Côté", "Cote"];
    for (const name of names) expect(find(name, names)).toEqual([name]);
  });

  it("never takes one bracket for another", () => {
    expect(find("Cost (2028)", ["Cost (2027)"])).toEqual([]);
    expect(find("Cost (M€)", ["Cost (k€)"])).toEqual([]);
  });

  it("gives every candidate when a loose label fits several", () => {
    expect(find("CRM", ["CRM (phase 1)", "CRM (phase 2)"])).toHaveLength(2);
  });

  it("finds each of any distinct labels, and no other, whatever the spaces around it", () => {
    const label = fc.oneof(fc.string({ unit: "grapheme" }), fc.string({ unit: fc.constantFrom(..."aAé07 ()?:_") }));
    const property = fc.property(fc.array(label), (texts) => {
      const labels = texts.flatMap((text) => labelOf(text) ?? []);
      const names = [...new Map(labels.map((name) => [exactKey(name), name])).values()];
      for (const name of names) expect(find(labelOf(`\u00a0${name} `)!, names)).toEqual([name]);
    });
    fc.assert(property, { seed: 2, numRuns: 300 });
  });

  it("keeps labels of nothing but punctuation apart", () => expect(looseKey("?")).not.toBe(looseKey(":")));
});

describe("suggesting a label", () => {
  it("picks the nearest, counting swapped letters and a name cut short as near", () => {
    expect(nearestOf("Cots", ["Value", "Cost"])).toBe("Cost");
    expect(nearestOf("Warehouse", ["Warehouse automation", "CRM"])).toBe("Warehouse automation");
  });

  it("offers nothing that is far, or that is one of many equally near", () => {
    expect(nearestOf("Payroll", ["Cost", "Value"])).toBeNull();
    expect(nearestOf("P9", ["P1", "P2", "P3", "P4"])).toBeNull();
  });
});

it("shows a number as a label without the noise of its arithmetic", () => expect(labelOf(0.1 + 0.2)).toBe("0.3"));
