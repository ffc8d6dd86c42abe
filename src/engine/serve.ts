// A thread's side of the engine.
import { answer } from "../analysis/answer";
import { Assistant } from "../solver/assistant";
import { countFeasible } from "../solver/count";
import { SoloRanking } from "../solver/rank";
import { Searcher } from "../solver/searcher";
import { unpack } from "./packing";
import type { Brief, Order, Reply, TaskKind, Tasks } from "./tasks";

type Runners = {
  [Kind in TaskKind]: (
    input: Tasks[Kind]["input"],
    onProgress: (progress: Tasks[Kind]["progress"]) => void,
  ) => Tasks[Kind]["output"];
};

function createRunners(): Runners {
  const assistants = new Map<number, Assistant>();
  const forgetEnded = ({ openIds }: Brief): void => {
    for (const [id, assistant] of assistants) {
      if (!openIds.includes(id) && assistants.delete(id)) assistant.close();
    }
  };
  const assistantFor = (brief: Brief): Assistant => {
    forgetEnded(brief);
    if (brief.problem) assistants.set(brief.id, new Assistant(new Searcher(unpack(brief.problem)), brief.top));
    return assistants.get(brief.id)!;
  };
  return {
    rank({ brief, soloSeconds, ...options }, onProgress) {
      forgetEnded(brief);
      const solo = new SoloRanking(unpack(brief.problem!), { ...options, top: brief.top, onProgress });
      solo.workUntil(soloSeconds);
      const handover = solo.handOver();
      if (handover) assistants.set(brief.id, new Assistant(solo.searcher, brief.top));
      return handover ?? solo.finish();
    },
    assist: ({ brief, errand }) => assistantFor(brief).run(errand),
    conclude: ({ brief, entries, conclusion }) => assistantFor(brief).conclude(entries, conclusion),
    count: (problem) => countFeasible(unpack(problem)),
    ask: answer,
  };
}

/** Give it the way to reply, and hand each message to the function that it returns. */
export function serve(post: (message: unknown) => void): (message: unknown) => void {
  const runners = createRunners();
  const carryOut = <Kind extends TaskKind>({ kind, input }: Order<Kind>, reply: (reply: Reply<Kind>) => void): void => {
    try {
      reply({ kind: "done", output: runners[kind](input, (progress) => reply({ kind: "progress", progress })) });
    } catch (error) {
      reply({ kind: "failed", message: error instanceof Error ? error.message : String(error) });
    }
  };
  return (message) => carryOut(message as Order, post);
}
