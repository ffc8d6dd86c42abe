import type { Report } from "../../src/report/report";
import {
  describeCertainty,
  describeCostOfIgnoring,
  describeLead,
  describeRecommendation,
  headline,
} from "../../src/report/verdict";
import { reportOf, trio, withRankings } from "./reports";

const recommendation = ({ model, result }: Report) => describeRecommendation(model.problem, result);
const certainty = ({ result }: Report) => describeCertainty(result.withInteractions);
const lead = ({ model, result }: Report) => describeLead(model.problem, result, model.settings);
const cost = ({ model, result }: Report) => describeCostOfIgnoring(model.problem, result);

describe("the recommendation and how sure it is", () => {
  test("a proven portfolio is called the best", async () => {
    const report = await reportOf(trio());
    expect(headline(report.result.withInteractions)).toBe("Best portfolio");
    expect(recommendation(report)).toBe("Run 2 of the 3 projects, for a revenue of 85.");
    expect(certainty(report)).toMatch(/^Proven/);
  });

  test("a stopped search gives its bound and its gap", async () => {
    const report = withRankings(await reportOf(trio()), { status: "stopped", bound: 102 });
    expect(headline(report.result.withInteractions)).toBe("Leading portfolio so far");
    expect(recommendation(report)).toMatch(/^On the search so far/);
    expect(certainty(report)).toMatch(/^Not proven.* more than 102, so at most 17 \(20%\)/);
  });

  test("a proven winner does not make the list proven", async () => {
    const report = withRankings(await reportOf(trio()), { status: "stopped", bound: 85 });
    expect(certainty(report)).toMatch(/first portfolio is proven.*before it proved the rest/);
    expect(lead(report)).toMatch(/^The next portfolio found/);
  });

  test("finding nothing in time is not called infeasible", async () => {
    const report = withRankings(await reportOf(trio()), { status: "stopped", portfolios: [], bound: 102 });
    expect(recommendation(report)).toBe("The search stopped before it found a portfolio.");
    expect(certainty(report)).toContain("may exist");
    expect(lead(report)).toBeNull();
  });

  test("running nothing, and running at a loss, are said so", async () => {
    const losing = { values: [5, 4, 3], valuePair: 0 };
    expect(recommendation(await reportOf(trio(losing)))).toBe("Run none of the 3 projects.");
    expect(recommendation(await reportOf(trio({ ...losing, min: 5 })))).toBe(
      "Run 1 of the 3 projects, at a loss of 5.",
    );
  });
});

describe("the lead", () => {
  test("is set against the error margin", async () => {
    expect(lead(await reportOf(trio()))).toMatch(
      /takes P1 in place of P3, and earns 15 \(17.6%\) less. That is more than .* 10%/,
    );
    expect(lead(await reportOf(trio(), { errorMargin: 0.2 }))).toMatch(
      /within .* 20%, so revenue alone does not decide/,
    );
  });

  test("counts a tie, and allows for ties that did not fit on the list", async () => {
    const alike = trio({ values: [30, 30, 30], valuePair: 0 });
    expect(lead(await reportOf(alike))).toMatch(/^3 portfolios tie for first place/);
    expect(lead(await reportOf(alike, { top: 2 }))).toMatch(/^At least 2 portfolios tie/);
  });

  test("tells a lone feasible portfolio from a list of one", async () => {
    expect(lead(await reportOf(trio({ min: 100 })))).toContain("no other portfolio is feasible");
    expect(lead(await reportOf(trio(), { top: 1 }))).toContain("No runner-up was sought");
  });
});

describe("the cost of ignoring interactions", () => {
  test.each([
    ["another portfolio would be picked", trio(), /takes P1 in place of P3, and in truth earns 15 \(17.6%\) less/],
    ["that one earns as much", trio({ valuePair: 20, costPair: 0 }), /same/],
    [
      "the same one would be picked",
      trio({ costPair: -5, valuePair: 0 }),
      /same portfolio, but puts its revenue at 70/,
    ],
    ["that one breaks a limit", trio({ costPair: 3 }), /not feasible: Cost is 3 over its Max of 20/],
    ["there are none", trio({ valuePair: 0 }), /no interactions/],
    ["nothing is feasible without them", trio({ min: 100 }), /no portfolio would seem feasible/],
    [
      "nothing is feasible with them",
      trio({ min: 90, costPair: 3, valuePair: 0 }),
      /^Ignoring.*not feasible: Cost is 3 over/,
    ],
    ["nothing is feasible either way", trio({ min: 500 }), /without interactions either/],
  ])("is told where %s", async (_, problem, expected) => {
    expect(cost(await reportOf(problem))).toMatch(expected);
  });

  test("is provisional while either search is unfinished", async () => {
    const report = await reportOf(trio());
    expect(cost(withRankings(report, {}, { status: "stopped", bound: 99 }))).toMatch(/^On the search so far/);
    expect(cost(withRankings(report, {}, { status: "stopped", portfolios: [] }))).toContain("not known");
  });
});
