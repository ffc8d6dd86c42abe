import { readFile } from "node:fs/promises";
import type { Page } from "playwright-core";
import { loadStored } from "../../src/pipeline/stored";
import { openXlsx } from "../../src/workbook/xlsx/open";
import { measure, problem } from "../support/problems";
import { button, fileOf, items, see, SMALL, solve, status, tab, usePanes } from "./drive";

const { open } = usePanes();

function pick(page: Page, name: string, bytes: Uint8Array) {
  return page
    .locator("input[type=file]")
    .setInputFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(bytes) });
}

async function download(page: Page) {
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, "Download").click()]);
  const { lastSolve } = await loadStored(openXlsx(await readFile(await file.path())));
  return { name: file.suggestedFilename(), revenue: lastSolve?.revenue };
}

test("with no network, a workbook is opened, solved and downloaded, and nothing but the pane's files is asked for", async () => {
  const { page, requests } = await open();
  await pick(page, "Plan.xlsm", await fileOf(SMALL));
  await solve(page, "30");
  expect(await download(page)).toEqual({ name: "Plan.solved.xlsm", revenue: 30 });
  const others = requests.filter((url) => !/^(blob:)?https:\/\/pane\.test\//.test(url));
  expect(others).toEqual(["https://appsforoffice.microsoft.com/lib/1/hosted/office.js"]);
});

test("opened from disk, while the request for office.js hangs, it solves an example", async () => {
  const { page } = await open({ fromDisk: true, officeJs: "hanging" });
  await button(page, "The paper's example").click();
  await solve(page, "1,901.03");
  expect(await download(page)).toEqual({ name: "Paper example.solved.xlsx", revenue: expect.closeTo(1901.025) });
});

test("with office.js loaded but no Office, a dropped workbook is opened, and the library's telemetry is barred", async () => {
  const { page, problems } = await open({ officeJs: "loaded", viewport: { width: 1200, height: 800 } });
  await page.waitForFunction(() => typeof Office !== "undefined" && Office.onReady());
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], "Dropped.xlsx"));
      return transfer;
    },
    [...(await fileOf(SMALL))],
  );
  await page.getByRole("heading", { name: "Portfolio Builder" }).dispatchEvent("drop", { dataTransfer });
  await solve(page, "30");
  expect((await download(page)).name).toBe("Dropped.solved.xlsx");
  for (const barred of problems.splice(0))
    expect(barred).toMatch(/frame-src.*telemetryservice|telemetryservice.*frame-src/);
});

test("a file that is no workbook is refused, and the open one stays", async () => {
  const { page } = await open();
  await pick(page, "Plan.xlsx", await fileOf(SMALL));
  await solve(page, "30");
  await pick(page, "Notes.xlsx", new TextEncoder().encode("Not a workbook"));
  await page.getByRole("alert").filter({ hasText: "Notes.xlsx" }).waitFor();
  expect(await items(page, "Projects to run")).toEqual(["P2", "P3"]);
});

test("a file past the limit is refused by its size, before it is read", async () => {
  const { page } = await open();
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(Array(300).fill(new Blob([new Uint8Array(1_000_000)])), "Huge.xlsx"));
    return transfer;
  });
  await page.getByRole("heading", { name: "Portfolio Builder" }).dispatchEvent("drop", { dataTransfer });
  await page
    .getByRole("alert")
    .filter({ hasText: /Huge\.xlsx.*\d+ MB/ })
    .waitFor();
});

test("a workbook with edits that were not downloaded is closed only after a question", async () => {
  const { page } = await open();
  await button(page, "The paper's example").click();
  await tab(page, "Projects").click();
  await button(page, "Force P2 in").click();
  await tab(page, "Model").click();
  await see(page, "2 forced in or out");
  await button(page, "Close the workbook").click();
  await button(page, "Stay here").click();
  await download(page);
  await button(page, "Close the workbook").click();
  await button(page, "Open a workbook").waitFor();
});

test("of 2,000 projects a page is drawn, and the search finds any of them", async () => {
  const amounts = Array.from({ length: 2_000 }, (_, place) => 1 + place);
  const { page } = await open();
  await pick(
    page,
    "Large.xlsx",
    await fileOf(problem({ measures: [measure("Cost", "input", amounts), measure("Value", "output", amounts)] })),
  );
  await status(page, "Ready to solve");
  await tab(page, "Projects").click();
  expect(await items(page, "Projects")).toHaveLength(50);
  await page.getByRole("searchbox").fill("p1999");
  await button(page, "Force P1999 out").click();
  await tab(page, "Model").click();
  await see(page, "1 forced in or out");
});

test("the page's policy lets nothing be sent, not even to its own site", async () => {
  const { page, problems, requests } = await open();
  await button(page, "Sample").waitFor();
  const outcome = await page.evaluate(() =>
    fetch("taskpane.html?sent").then(
      () => "sent",
      () => "refused",
    ),
  );
  expect(outcome).toBe("refused");
  expect(requests.join()).not.toContain("?sent");
  await page.waitForTimeout(200);
  expect(problems.splice(0).join()).toContain("connect-src");
});
