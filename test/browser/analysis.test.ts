import { setTimeout } from "node:timers/promises";
import type { Page } from "playwright-core";
import { createRandom } from "../../src/solver/random";
import { addressOf } from "../../src/workbook/address";
import { trio } from "../report/reports";
import type { StandInExcel } from "../support/excel-host/stand-in";
import { measure, problem } from "../support/problems";
import { button, expectAccessible, items, see, solve, usePanes, written } from "./drive";

const { open, openInExcel } = usePanes();

/** Values that follow twenty tight budgets: no proof comes in the time that a test waits. */
function manyBudgets() {
  const random = createRandom(1);
  const costs = Array.from({ length: 20 }, () => Array.from({ length: 120 }, () => Math.ceil(1000 * random())));
  const values = costs[0].map((_, project) => costs.reduce((sum, own) => sum + own[project], 0));
  const budgets = costs.map((own, place) => measure(`Budget ${place + 1}`, "input", own, { weight: 0 }));
  return problem({
    measures: [...budgets, measure("Value", "output", values)],
    limits: budgets.map((_, place) => ({ measure: place, category: null, min: null, max: 20_000 })),
  });
}

const sheetText = (excel: StandInExcel) => excel.values("Analysis").flat().join(" ");

async function until(isSo: () => boolean) {
  for (let tries = 0; tries < 200 && !isSo(); tries++) await setTimeout(25);
  expect(isSo()).toBe(true);
}

async function ask(page: Page, question: string, answer: string | RegExp) {
  await button(page, question).click();
  await see(page, answer);
  await button(page, "Cancel").waitFor({ state: "hidden" });
}

/** Checks the page as it stands, with its first line opened, and goes back to the questions. */
async function leave(page: Page) {
  for (const line of (await page.locator("summary").all()).slice(0, 1)) await line.click();
  await expectAccessible(page);
  const body = page.getByRole("group").first();
  expect(await body.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
  await button(page, "Back").click();
}

test.each(["light", "dark"] as const)("each question is answered in the pane and on the sheet (%s)", async (theme) => {
  const { page, excel } = await openInExcel("sample", { officeTheme: theme });
  await solve(page);
  await button(page, "Analysis").click();
  await expectAccessible(page);
  const answers = {
    "Why is it in, why is it out?": /The closest call is In-store bakeries: putting it in costs 65\./,
    "What would more budget buy?": /Raising Capital from 6,000 to 6,040 would earn 345 more\./,
    "Is the lead real?": /The winner is not clear/,
    "Is the mix balanced?": /Nothing is chosen in Supply chain\./,
  };
  for (const [question, answer] of Object.entries(answers)) {
    await ask(page, question, answer);
    await leave(page);
  }
  await ask(page, "How do the projects interact?", "The chosen projects have 10 interactions");
  await page.getByRole("img", { name: "joined where they interact" }).waitFor();
  await leave(page);

  await written(page);
  for (const answer of Object.values(answers)) expect(sheetText(excel)).toMatch(answer);
  expect(excel.describe("Analysis").charts).toHaveLength(5);
});

test("a project can be looked up, and what forbids its reversal leads to its cell", async () => {
  const { page, excel, cells } = await openInExcel("paper");
  await solve(page);
  await button(page, "Analysis").click();
  await ask(page, "Why is it in, why is it out?", "The closest call is P1");
  await page.getByRole("searchbox").fill("p9");
  expect(await items(page, "Projects")).toEqual([expect.stringMatching(/In\s+P9\s+no choice/)]);
  await page.locator("summary").click();
  await see(page, "P9 is forced in");
  const force = addressOf(cells.projects[8].force!);
  await button(page, force).click();
  await until(() => excel.selection === force);
});

test("another budget, and other axes, can be chosen", async () => {
  const { page, excel } = await openInExcel("paper");
  await solve(page);
  await button(page, "Analysis").click();
  await ask(page, "What would more budget buy?", "Input 1 used");
  await page.getByLabel("Budget", { exact: true }).selectOption("Input 2");
  await see(page, /beats on both Input 2 and revenue/);
  await button(page, "Back").click();
  await ask(page, "Is the mix balanced?", "Bubble map");
  await page.getByLabel("Across").selectOption("Objective 2");
  await page.getByRole("img", { name: "Total output against Objective 2" }).waitFor();
  await written(page);
  expect(sheetText(excel)).toMatch(/Input 2 used.*High Total output, low Objective 2/);
});

test("a long question shows its progress, and Cancel keeps what was found, marked as unfinished", async () => {
  const { page, excel } = await openInExcel(manyBudgets());
  await button(page, "Solve").click();
  await see(page, /^Best so far/);
  await button(page, "Cancel").click();
  await written(page);
  await button(page, "Analysis").click();
  await see(page, "The ranking was stopped");
  await button(page, "Why is it in, why is it out?").click();
  await page.locator('[aria-label="Reversing decisions…"][aria-valuenow]').waitFor();
  await expectAccessible(page);
  await button(page, "Cancel").click();
  await see(page, "The search stopped early. Not worked out, or not proven");
  await button(page, "Go on").waitFor();
  await expectAccessible(page);
  await written(page);
  expect(sheetText(excel)).toContain("The search stopped early");
});

test("a conflict comes unasked, and the frontier shows what budget would end it", async () => {
  const { page } = await openInExcel(trio({ min: 120 }));
  await solve(page);
  await see(page, "These two cannot both hold, and no smaller set conflicts");
  await see(page, "Raise Cost's Max from 20 to 30.");
  await expectAccessible(page);
  await button(page, "Analysis").click();
  await see(page, "The other questions need a feasible portfolio.");
  await ask(page, "What would more budget buy?", "Raising Cost from 20 to 30 would admit a portfolio");
  await leave(page);
});

test("the questions are answered in a plain browser too", async () => {
  const { page } = await open();
  await button(page, "The paper's example").click();
  await solve(page);
  await button(page, "Analysis").click();
  await ask(page, "Is the lead real?", "The winner is clear");
  await leave(page);
});
