// Reads one file in a process of its own, so that the time is a cold one and the peak memory is its own.
import { readFileSync } from "node:fs";
import { readModel } from "../../src/read/read-model";
import { WorkbookError } from "../../src/workbook/workbook";
import { openXlsx } from "../../src/workbook/xlsx/open";

export interface Measured {
  readonly seconds: number;
  readonly cpuSeconds: number;
  readonly peakMegabytes: number;
  /** Null if it was read. */
  readonly refusal: string | null;
}

async function refusalOf(path: string): Promise<string | null> {
  try {
    const reading = await readModel(openXlsx(readFileSync(path)));
    return reading.kind === "model" ? null : reading.problems[0].message;
  } catch (error) {
    if (error instanceof WorkbookError) return error.message;
    throw error;
  }
}

async function measure(path: string): Promise<Measured> {
  const [started, cpuBefore] = [performance.now(), process.cpuUsage()];
  const refusal = await refusalOf(path);
  const { user, system } = process.cpuUsage(cpuBefore);
  const seconds = (performance.now() - started) / 1000;
  return { seconds, cpuSeconds: (user + system) / 1e6, peakMegabytes: process.resourceUsage().maxRSS / 1024, refusal };
}

void measure(process.argv[2]).then((measured) => console.log(JSON.stringify(measured)));
