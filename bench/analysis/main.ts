// Times each question that follows the ranking, on one thread.
// Usage: npm run bench:analysis -- [WORKBOOK…]
import { readFile } from "node:fs/promises";
import { cpus } from "node:os";
import { basename } from "node:path";
import { answer, type Query } from "../../src/analysis/answer";
import { isSettled, type Analysis } from "../../src/model/analysis";
import type { Problem } from "../../src/model/problem";
import { DEFAULT_SETTINGS, type Settings } from "../../src/model/settings";
import { readModel } from "../../src/read/read-model";
import { rank } from "../../src/solver/rank";
import { openXlsx } from "../../src/workbook/xlsx/open";
import { officeModel } from "../solver/models";

interface Case {
  readonly name: string;
  readonly problem: Problem;
  readonly settings: Settings;
}

async function readCase(path: string): Promise<Case> {
  const reading = await readModel(openXlsx(await readFile(path)));
  if (reading.kind !== "model") throw new Error(`${path}: ${reading.problems[0]?.message}`);
  return { name: basename(path), ...reading.model };
}

/** With a fifth of every budget, which leaves a model with minimums infeasible. */
function starved(problem: Problem): Problem {
  const limits = problem.limits.map((row) =>
    row.measure === "size" || row.max === null ? row : { ...row, max: row.max / 5 },
  );
  return { ...problem, limits };
}

function summarise({ conflict, explanation, frontier, robustness }: Analysis): string {
  if (conflict) {
    const { constraints, proven, remedies, jointRemedy } = conflict;
    const changes = `${remedies.length} single and ${jointRemedy.length} joint changes`;
    return `${constraints.length} conflict (${proven ? "proven" : "unproven"}), ${changes}`;
  }
  if (explanation) {
    const { projects, steps, untriedLimits } = explanation;
    const openLimits = untriedLimits.length + steps.filter(({ proven }) => !proven).length;
    const settled = projects.filter(({ reversal }) => isSettled(reversal)).length;
    return `${settled} of ${projects.length} projects proven, ${steps.length} limits bind, ${openLimits} open`;
  }
  if (frontier)
    return `${frontier.points.length} points, ${frontier.points.filter(({ proven }) => proven).length} proven (${frontier.coverage})`;
  return robustness ? `${robustness.draws} draws` : "does not arise";
}

function timeQuestions({ name, problem, settings }: Case): void {
  const time = (label: string, asked: Problem, queries: readonly Query[]): void => {
    const subject = { problem: asked, settings, ranking: rank(asked, settings) };
    for (const query of queries) {
      const [started, processorBefore] = [performance.now(), process.cpuUsage()];
      const summary = summarise(answer({ ...subject, ...query }));
      const seconds = ((performance.now() - started) / 1000).toFixed(2);
      const processor = (process.cpuUsage(processorBefore).user / 1e6).toFixed(2);
      console.log(
        `${label.padEnd(32)}${query.kind.padEnd(12)}${seconds.padStart(6)} s (${processor} s of CPU)  ${summary}`,
      );
    }
  };
  const measure = problem.measures.findIndex(({ kind }) => kind === "input");
  time(name, problem, [
    { kind: "explain" },
    ...(measure < 0 ? [] : [{ kind: "frontier", measure } as const]),
    { kind: "robustness" },
  ]);
  time(`${name}, starved`, starved(problem), [{ kind: "conflict" }]);
}

async function main(): Promise<void> {
  const paths = process.argv.slice(2);
  const generated = [50, 100, 200].map((size) => ({
    name: `${size} projects`,
    problem: officeModel({ projects: size, links: 1, seed: 2 }),
    settings: DEFAULT_SETTINGS,
  }));
  console.log(`One thread of ${cpus()[0].model}, Node ${process.versions.node}`);
  for (const each of paths.length > 0 ? await Promise.all(paths.map(readCase)) : generated) timeQuestions(each);
}

main().catch((error: unknown) => {
  console.error(error);
  process.exitCode = 1;
});
