// Time and peak memory of the whole command, which reads, solves for a moment, and writes the result sheets.
import { execSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { megabytesOf } from "./files";
import type { Subject } from "./subjects";

const TIME_LIMIT_SECONDS = 2;

/** Loaded into the command, to leave what it used in a file. */
const PROBE = `process.on("exit", () =>
  require("node:fs").writeFileSync(__dirname + "/usage.json", JSON.stringify(process.resourceUsage())));`;

function solveOnce(folder: string, book: string, out: string): string[] {
  const [probe, cli] = ["probe.js", "cli.js"].map((file) => join(folder, file));
  const solve = `solve "${book}" --out "${out}" --time-limit ${TIME_LIMIT_SECONDS}`;
  const started = performance.now();
  // Through a shell that outlives it, so that the peak memory is its own.
  execSync(`"${process.execPath}" --require "${probe}" "${cli}" ${solve} && exit`, {
    stdio: ["ignore", "ignore", "inherit"],
  });
  const seconds = (performance.now() - started) / 1000;
  const usage: NodeJS.ResourceUsage = JSON.parse(readFileSync(join(folder, "usage.json"), "utf8"));
  const cpuSeconds = (usage.userCPUTime + usage.systemCPUTime) / 1e6;
  return [seconds.toFixed(1), cpuSeconds.toFixed(1), (usage.maxRSS / 1024).toFixed(0)];
}

export function timeWriting(subjects: readonly Subject[], folder: string): void {
  execSync(`npx webpack --config-name cli --output-path "${folder}" --stats errors-only`);
  writeFileSync(join(folder, "probe.js"), PROBE);
  const [book, solved] = ["book.xlsx", "solved.xlsx"].map((file) => join(folder, file));
  console.log(
    `\nSolving with --time-limit ${TIME_LIMIT_SECONDS} and writing; then the same on the file written. One run.\n`,
  );
  console.log("| Workbook | Seconds | CPU seconds | Peak MB | Written, MB | Again: seconds | CPU seconds | Peak MB |");
  console.log("| --- | --: | --: | --: | --: | --: | --: | --: |");
  for (const { name, build } of subjects) {
    writeFileSync(book, build());
    const figures = [...solveOnce(folder, book, solved), megabytesOf(solved), ...solveOnce(folder, solved, solved)];
    console.log(`| ${[name, ...figures].join(" | ")} |`);
  }
}
