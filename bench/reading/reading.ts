// Time and peak memory from a file on disk to a model, or to its refusal.
import { execSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { megabytesOf } from "./files";
import type { Measured } from "./read-once";
import type { Subject } from "./subjects";

const RUNS = 3;

function readOnce(path: string): Measured {
  // Through a shell that outlives it: a process started straight from this one inherits this one's peak memory.
  const command = `"${process.execPath}" --import tsx "${join(__dirname, "read-once.ts")}" "${path}" && exit`;
  return JSON.parse(execSync(command, { encoding: "utf8" }));
}

function figuresFor({ name, isRefused = false, build }: Subject, path: string): string[] {
  writeFileSync(path, build());
  const runs = Array.from({ length: RUNS }, () => readOnce(path));
  const [{ refusal }] = runs;
  if (isRefused !== (refusal !== null)) throw new Error(`${name}: ${refusal ?? "it should have been refused"}`);
  const median = (figure: Exclude<keyof Measured, "refusal">): number =>
    runs.map((run) => run[figure]).sort((one, other) => one - other)[RUNS >> 1];
  const seconds = [median("seconds"), median("cpuSeconds")].map((figure) => figure.toFixed(2));
  return [megabytesOf(path), ...seconds, median("peakMegabytes").toFixed(0), refusal ?? "Read"];
}

export function timeReading(subjects: readonly Subject[], folder: string): void {
  console.log(`\nReading: the median of ${RUNS} cold runs.\n`);
  console.log("| Workbook | File, MB | Seconds | CPU seconds | Peak MB | Outcome |");
  console.log("| --- | --: | --: | --: | --: | --- |");
  for (const subject of subjects) {
    console.log(`| ${[subject.name, ...figuresFor(subject, join(folder, "book.xlsx"))].join(" | ")} |`);
  }
}
