// What the pane's browser tests share: one browser for a file, workbooks to open, and the user's gestures.
import axe from "axe-core";
import type { Browser, Page } from "playwright-core";
import { exampleChanges, type ExampleName } from "../../src/examples/examples";
import type { Problem } from "../../src/model/problem";
import { newXlsx, openXlsx } from "../../src/workbook/xlsx/open";
import { bookOf, modelOf } from "../support/books";
import { launchBrowser } from "../support/browser/chromium";
import { openPane, type OpenPane, type PaneOptions } from "../support/browser/pane";
import { StandInExcel } from "../support/excel-host/stand-in";
import { measure, problem } from "../support/problems";

/** With a budget of 10 the best is P3 for 20; with 20, P2 and P3 for 30; with 30, all three for 35. */
export const SMALL = problem({
  measures: [measure("Cost", "input", [10, 10, 10]), measure("Value", "output", [15, 20, 30])],
  limits: [{ measure: 0, category: null, min: null, max: 20 }],
});

export async function fileOf(source: ExampleName | Problem) {
  if (typeof source !== "string") return (await bookOf(source)).save();
  const file = newXlsx();
  await file.apply(exampleChanges(source, await file.outline()));
  return file.save();
}

export const modelIn = (bytes: Uint8Array) => modelOf(openXlsx(bytes));

/** Each pane is closed after its test, which fails if the page had errors or made a stray request. */
export function usePanes() {
  let browser: Browser;
  const panes: OpenPane[] = [];
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterEach(() => Promise.all(panes.splice(0).map((pane) => pane.close())));
  afterAll(() => browser.close());

  async function open(options: PaneOptions = {}) {
    panes.push(await openPane(browser, options));
    return panes.at(-1)!;
  }

  async function openInExcel(source: ExampleName | Problem, options: PaneOptions = {}) {
    const bytes = await fileOf(source);
    const excel = await StandInExcel.open(bytes);
    const pane = await open({ ...options, excel });
    await status(pane.page, "Ready to solve");
    return { ...pane, excel, bytes, cells: (await modelIn(bytes)).cells };
  }

  return { open, openInExcel };
}

export const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
export const tab = (page: Page, name: string) => page.getByRole("tab", { name });
export const see = (page: Page, text: string | RegExp) =>
  page.getByText(text).locator("visible=true").first().waitFor();
export const items = (page: Page, list: string) =>
  page.getByRole("list", { name: list }).getByRole("listitem").allInnerTexts();

export function status(page: Page, text: string | RegExp) {
  return page.getByRole("status").filter({ hasText: text }).waitFor();
}

/** Waits until the sheets hold an answer with this revenue, as the pane words it. */
export function written(page: Page, revenue = "") {
  return status(page, new RegExp(`^Up to date\\. .*${revenue}\\.$`));
}

export async function solve(page: Page, revenue?: string) {
  await button(page, "Solve").click();
  await written(page, revenue);
}

export async function expectAccessible(page: Page) {
  // Colours are judged as they come to rest, with nothing under the pointer.
  await page.mouse.move(0, 0);
  await page.evaluate(() => document.getAnimations().forEach((animation) => animation.cancel()));
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>("axe.run({ preload: false })");
  expect(
    violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.failureSummary} ${node.html}`)),
  ).toEqual([]);
}
