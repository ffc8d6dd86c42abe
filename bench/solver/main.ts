// Times the solver beside HiGHS, and checks that their lists agree. docs/benchmark.md has the method.
import { cpus } from "node:os";
import { resolve } from "node:path";
import { Command } from "commander";
import type { Problem } from "../../src/model/problem";
import { DEFAULT_SETTINGS } from "../../src/model/settings";
import { printExtremes } from "./extremes";
import { runOnce } from "./launch";
import type { Measured, Trial } from "./run-once";
import { SEEDED, workbooksIn } from "./subjects";
import { HEADING, meansOf, rowOf, type Comparison } from "./table";

interface Options {
  readonly only: string;
  readonly peerSeconds: number;
  readonly extremes?: boolean;
}

const RUNS = 3;
const EARLY_SECONDS = 2;

function medianRun(problem: Problem, top: number): Measured {
  const trial: Trial = { solver: "ours", problem, top, limitSeconds: DEFAULT_SETTINGS.timeLimitSeconds };
  const first = runOnce(trial);
  if (!first.isFinished) return first;
  const runs = [first, ...Array.from({ length: RUNS - 1 }, () => runOnce(trial))];
  return runs.sort((one, other) => one.seconds - other.seconds)[RUNS >> 1];
}

function compare(problem: Problem, peerSeconds: number): Omit<Comparison, "name" | "group"> {
  const [best, ten, hundred] = [1, 10, 100].map((top) => medianRun(problem, top));
  const isSlow = hundred.seconds > EARLY_SECONDS;
  return {
    projects: problem.projects.length,
    best,
    ten,
    hundred,
    early: isSlow ? runOnce({ solver: "ours", problem, top: 100, limitSeconds: EARLY_SECONDS }) : hundred,
    peer: peerSeconds > 0 ? runOnce({ solver: "highs", problem, top: 10, limitSeconds: peerSeconds }) : null,
  };
}

/** Each place that both proved has the same revenue; and if both finished, the lists are as long. */
function agree({ ten, peer }: Comparison): boolean {
  if (!peer || !ten.isFinished) return true;
  const isSame = (revenue: number, place: number): boolean =>
    Math.abs(revenue - ten.revenues[place]) <= 1e-7 * Math.max(1, Math.abs(revenue));
  return peer.revenues.every(isSame) && (!peer.isFinished || peer.revenues.length === ten.revenues.length);
}

async function benchmark(folders: string[], options: Options): Promise<void> {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}. Times in seconds.\n`);
  if (options.extremes) return printExtremes();
  const start = process.env.INIT_CWD ?? ".";
  const subjects = folders.length > 0 ? folders.flatMap((folder) => workbooksIn(resolve(start, folder))) : SEEDED;
  const comparisons: Comparison[] = [];
  console.log(HEADING);
  for (const { name, group, load } of subjects.filter(({ name }) => new RegExp(options.only).test(name))) {
    const comparison = { name, group, ...compare(await load(), options.peerSeconds) };
    comparisons.push(comparison);
    console.log(rowOf(comparison, agree(comparison)));
  }
  console.log(["", ...meansOf(comparisons)].join("\n"));
  if (!comparisons.every(agree)) throw new Error("The lists disagree.");
}

void new Command("npm run bench --")
  .argument("[folders...]", "time the workbooks in these, not the seeded models")
  .option("--only <pattern>", "only the models whose name matches", "")
  .option("--peer-seconds <seconds>", "when to stop HiGHS; 0 leaves it out", Number, 120)
  .option("--extremes", "instead, try the time limit and Cancel on models too hard to finish")
  .action(benchmark)
  .parseAsync();
