import type { Browser, Page } from "playwright-core";
import { TIMING } from "../../src/taskpane/session/timing";
import type { CellRef } from "../../src/workbook/address";
import { openXlsx } from "../../src/workbook/xlsx/open";
import { modelOf } from "../../test/support/books";
import { openPane } from "../../test/support/browser/pane";
import { StandInExcel } from "../../test/support/excel-host/stand-in";

/** Times are in milliseconds. */
export interface Timed {
  readonly total: number;
  readonly reading: number;
  readonly solving: number;
  readonly writing: number;
  /** The part of the total spent waiting for the stand-in, the line to it included. */
  readonly waiting: number;
  readonly roundTrips: number;
  readonly kilobytesSent: number;
}

interface Moment {
  readonly status: string;
  readonly at: number;
  /** For the stand-in, since the last edit. */
  readonly waited: number;
  readonly traffic: StandInExcel["channel"]["traffic"];
}

/** Solves the workbook, then raises a budget by 1% at a time with automatic recalculation on. */
export async function timeEdits(browser: Browser, bytes: Uint8Array, edits: number): Promise<Timed[]> {
  const budget = await findBudget(bytes);
  const excel = await StandInExcel.open(bytes);
  const pane = await openPane(browser, { excel });
  const nextSolve = await followStatus(pane.page, excel);
  await Promise.all([nextSolve(), pane.page.getByRole("switch").click()]);

  const timed: Timed[] = [];
  for (let edit = 1; edit <= edits; edit++) {
    await pane.page.waitForTimeout(TIMING.pause);
    await pane.page.evaluate("waited = 0");
    excel.channel.resetTraffic();
    const solved = nextSolve();
    const editedAt = Date.now();
    excel.type(budget.cell, budget.max * (1 + edit / 100));
    timed.push(split(editedAt, await solved));
  }
  await pane.close();
  return timed;
}

async function findBudget(bytes: Uint8Array): Promise<{ cell: CellRef; max: number }> {
  const { problem, cells } = await modelOf(openXlsx(bytes));
  const place = problem.limits.findIndex(({ measure, max }) => measure !== "size" && max !== null);
  if (place < 0) throw new Error("The workbook needs a limit with a Max.");
  return { cell: cells.limits[place].max!, max: problem.limits[place].max! };
}

/** Gives a function that collects the pane's statuses until the next write has ended. */
async function followStatus(page: Page, excel: StandInExcel): Promise<() => Promise<Moment[]>> {
  let onMoment: (moment: Moment) => void = () => undefined;
  await page.exposeFunction("tellStatus", (status: string, at: number, waited: number) =>
    onMoment({ status, at, waited, traffic: { ...excel.channel.traffic } }),
  );
  await page.getByRole("switch").waitFor();
  await page.evaluate(`{
    const execute = executeInExcel;
    window.waited = 0;
    window.executeInExcel = (envelope) => {
      const sentAt = performance.now();
      return execute(envelope).finally(() => (waited += performance.now() - sentAt));
    };
    const line = document.querySelector("[role=status]");
    const tell = () => tellStatus(line.textContent, Date.now(), waited);
    new MutationObserver(tell).observe(line, { subtree: true, childList: true, characterData: true });
  }`);
  return () =>
    new Promise((resolve, reject) => {
      const moments: Moment[] = [];
      onMoment = (moment) => {
        moments.push(moment);
        if (moment.status.includes("not written")) reject(new Error("The pane could not write the sheets."));
        if (/^Up to date\. No portfolio/.test(moment.status)) reject(new Error("The model has no feasible portfolio."));
        if (moment.status.startsWith("Up to date") && moments.some(({ status }) => status.startsWith("Writing")))
          resolve([...moments]);
      };
    });
}

function split(editedAt: number, moments: readonly Moment[]): Timed {
  const startOf = (word: string): number => moments.find(({ status }) => status.includes(word))!.at;
  const { at: end, waited, traffic } = moments.at(-1)!;
  return {
    total: end - editedAt - TIMING.pause,
    reading: startOf("Recalculating") - editedAt,
    solving: startOf("Writing") - startOf("Recalculating") - TIMING.pause,
    writing: end - startOf("Writing"),
    waiting: waited,
    roundTrips: traffic.roundTrips,
    kilobytesSent: traffic.requestBytes / 1000,
  };
}
