import type { Scenario } from "../../src/model/scenario";
import { scenariosSheet } from "../../src/report/scenarios-sheet";
import { linesOf, reportOf, trio } from "./reports";

const base: Scenario = {
  name: "Base",
  solvedAt: 0,
  proven: true,
  revenue: 85,
  projects: ["P2", "P3"],
  forcedIn: [],
  forcedOut: [],
  totals: [{ measure: "Cost", total: 20 }],
  limits: [{ name: "Cost", min: null, max: 20 }],
};

async function linesFor(scenarios: Scenario[]) {
  return linesOf(scenariosSheet({ ...(await reportOf(trio())), scenarios }));
}

test("scenarios stand side by side, also where the model has changed between them", async () => {
  const later: Scenario = {
    ...base,
    name: "=More",
    proven: false,
    revenue: 100,
    projects: ["P1", "P2"],
    forcedIn: ["P1"],
    forcedOut: ["P3"],
    totals: [...base.totals, { measure: "People", total: 4 }],
    limits: [{ name: "Cost", min: null, max: 30 }],
  };
  expect(await linesFor([base, later])).toEqual(
    expect.arrayContaining([
      ["Scenario", "Base", "=More"],
      ["Against the first", "–", "+15"],
      ["How sure", "Proven best", "Not proven"],
      ["People", "4"],
      ["Cost, at most", "20", "30"],
      ["P1", "forced ✓"],
      ["P3", "✓", "forced out"],
    ]),
  );
});

test("a scenario with no portfolio says why", async () => {
  const none = { ...base, revenue: null, projects: [], totals: [] };
  const lines = await linesFor([none, { ...none, proven: false }]);
  expect(lines).toContainEqual(["How sure", "None feasible", "None found"]);
});

test("with none kept, the sheet says so", async () => {
  expect((await linesFor([])).flat().join(" ")).toContain("No scenarios");
});
