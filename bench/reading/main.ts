// Time and peak memory from a file on disk to a model, or to its refusal.
// Usage: tsx bench/reading/main.ts [PATTERN]   (only the workbooks whose description matches)
import { execSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import type { Measured } from "./read-once";
import { SUBJECTS, type Subject } from "./subjects";

const RUNS = 3;

function readOnce(path: string): Measured {
  // Through a shell that outlives it: a process started straight from this one inherits this one's peak memory.
  const command = `"${process.execPath}" --import tsx "${join(__dirname, "read-once.ts")}" "${path}" && exit`;
  return JSON.parse(execSync(command, { encoding: "utf8" }));
}

function rowFor({ name, isRefused = false, build }: Subject, path: string): string {
  writeFileSync(path, build());
  const runs = Array.from({ length: RUNS }, () => readOnce(path));
  const [{ refusal }] = runs;
  if (isRefused !== (refusal !== null)) throw new Error(`${name}: ${refusal ?? "it should have been refused"}`);
  const median = (figure: Exclude<keyof Measured, "refusal">): number =>
    runs.map((run) => run[figure]).sort((one, other) => one - other)[RUNS >> 1];
  const figures = [
    (statSync(path).size / 1024 / 1024).toFixed(1),
    median("seconds").toFixed(2),
    median("cpuSeconds").toFixed(2),
    median("peakMegabytes").toFixed(0),
  ];
  return `| ${[name, ...figures, refusal ?? "Read"].join(" | ")} |`;
}

const pattern = new RegExp(process.argv[2] ?? "", "i");
const folder = mkdtempSync(join(tmpdir(), "portfolio-reading-"));
try {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}; the median of ${RUNS} cold runs.\n`);
  console.log(
    "| Workbook | File, MB | Seconds | CPU seconds | Peak MB | Outcome |\n| --- | --: | --: | --: | --: | --- |",
  );
  for (const subject of SUBJECTS.filter(({ name }) => pattern.test(name))) {
    console.log(rowFor(subject, join(folder, "book.xlsx")));
  }
} finally {
  rmSync(folder, { recursive: true });
}
