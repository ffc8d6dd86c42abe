import { answer } from "../analysis/answer";
import { countFeasible } from "../solver/count";
import { rank } from "../solver/rank";
import type { Order, Reply, TaskKind, Tasks } from "./tasks";

type Runner<Kind extends TaskKind> = (
  input: Tasks[Kind]["input"],
  onProgress: (progress: Tasks[Kind]["progress"]) => void,
) => Tasks[Kind]["output"];

const RUNNERS: { [Kind in TaskKind]: Runner<Kind> } = {
  rank: ({ problem, ...options }, onProgress) => rank(problem, { ...options, onProgress }),
  count: (problem) => countFeasible(problem),
  ask: answer,
};

function carryOut<Kind extends TaskKind>({ kind, input }: Order<Kind>, post: (reply: Reply<Kind>) => void): void {
  try {
    post({ kind: "done", output: RUNNERS[kind](input, (progress) => post({ kind: "progress", progress })) });
  } catch (error) {
    post({ kind: "failed", message: error instanceof Error ? error.message : String(error) });
  }
}

/** A thread's side of the engine: give it the way to reply, and hand each message to the function that it returns. */
export function serve(post: (message: unknown) => void): (message: unknown) => void {
  return (message) => carryOut(message as Order, post);
}
