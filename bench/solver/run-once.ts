// One cold run in a process of its own. Reads a Trial as JSON from standard input, and prints what it measured.
import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { createEngine } from "../../src/engine/pool";
import { evaluate } from "../../src/model/evaluate";
import type { Problem } from "../../src/model/problem";
import { rankWithHighs } from "./highs";

export interface Trial {
  readonly solver: "ours" | "highs";
  readonly problem: Problem;
  readonly top: number;
  readonly limitSeconds: number;
  readonly cancelAfterSeconds?: number;
}

export interface Measured {
  readonly isFinished: boolean;
  /** Ours: the list as it stands. HiGHS: the places that it proved. */
  readonly revenues: readonly number[];
  readonly seconds: number;
  readonly peakMegabytes: number;
  /** HiGHS only. */
  readonly firstSeconds?: number;
  /** Ours only. */
  readonly nodes?: number;
  readonly bound?: number | null;
  /** As the caller waits: with starting the threads and sending them the problem. */
  readonly waitedSeconds?: number;
}

type Figures = Omit<Measured, "peakMegabytes">;

/** The command line's own threads, so that the code timed is the code shipped. */
const WORKER_SCRIPT = join(__dirname, "../../dist/cli-worker.js");

async function runOurs({ problem, top, limitSeconds, cancelAfterSeconds }: Trial): Promise<Figures> {
  const engine = createEngine({
    cores: availableParallelism(),
    start({ onMessage, onError }) {
      const worker = new Worker(WORKER_SCRIPT, { execArgv: [] }).on("message", onMessage).on("error", onError);
      return { post: (message) => worker.postMessage(message), terminate: () => void worker.terminate() };
    },
  });
  const started = performance.now();
  const signal = cancelAfterSeconds === undefined ? undefined : AbortSignal.timeout(1000 * cancelAfterSeconds);
  const { status, portfolios, ...figures } = await engine.rank(problem, {
    top,
    timeLimitSeconds: limitSeconds,
    signal,
  });
  const waitedSeconds = (performance.now() - started) / 1000;
  engine.close();
  const revenues = portfolios.map(({ revenue }) => revenue);
  return { ...figures, isFinished: status !== "stopped", revenues, waitedSeconds };
}

async function runHighs({ problem, top, limitSeconds }: Trial): Promise<Figures> {
  const { default: loadHighs } = await import("highs");
  const { selections, ...figures } = rankWithHighs(await loadHighs(), problem, top, limitSeconds);
  return { ...figures, revenues: selections.map((selection) => evaluate(problem, selection).revenue) };
}

const trial: Trial = JSON.parse(readFileSync(0, "utf8"));
void (trial.solver === "ours" ? runOurs(trial) : runHighs(trial)).then((figures) => {
  const measured: Measured = { ...figures, peakMegabytes: process.resourceUsage().maxRSS / 1024 };
  console.log(JSON.stringify(measured));
});
