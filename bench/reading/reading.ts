// Time and peak memory from a file on disk to a model, or to its refusal.
import { execSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { megabytesOf } from "./files";
import type { Measured } from "./read-once";
import type { Subject } from "./subjects";

const RUNS = 3;

function readOnce(folder: string, path: string): Measured {
  // Through a shell that outlives it: a process started straight from this one inherits this one's peak memory.
  const command = `"${process.execPath}" "${join(folder, "main.js")}" "${path}" && exit`;
  return JSON.parse(execSync(command, { encoding: "utf8" }));
}

function figuresFor({ name, isRefused = false, build }: Subject, folder: string): string[] {
  const path = join(folder, "book.xlsx");
  writeFileSync(path, build());
  const runs = Array.from({ length: RUNS }, () => readOnce(folder, path));
  const [{ refusal }] = runs;
  if (isRefused !== (refusal !== null)) throw new Error(`${name}: ${refusal ?? "it should have been refused"}`);
  const median = (figure: Exclude<keyof Measured, "refusal">): number =>
    runs.map((run) => run[figure]).sort((one, other) => one - other)[RUNS >> 1];
  const seconds = [median("seconds"), median("cpuSeconds")].map((figure) => figure.toFixed(2));
  return [megabytesOf(path), ...seconds, median("peakMegabytes").toFixed(0), refusal ?? "Read"];
}

export function timeReading(subjects: readonly Subject[], folder: string): void {
  // Bundled as the command line is, because code that is compiled on the fly runs slower.
  const entry = `--entry-reset --entry "${join(__dirname, "read-once.ts")}"`;
  execSync(`npx webpack --config-name cli ${entry} --output-path "${folder}" --stats errors-only`);
  console.log(`\nReading: the median of ${RUNS} cold runs.\n`);
  console.log("| Workbook | File, MB | Seconds | CPU seconds | Peak MB | Outcome |");
  console.log("| --- | --: | --: | --: | --: | --- |");
  for (const subject of subjects) {
    console.log(`| ${[subject.name, ...figuresFor(subject, folder)].join(" | ")} |`);
  }
}
