// The peer: HiGHS on the model that `portfolio-builder export` writes, solved once for each place on the list.
import type { LegacyHighs } from "highs";
import { flagName, toLpFile } from "../../src/export/lp";
import type { Problem, Selection } from "../../src/model/problem";

export interface PeerList {
  /** The portfolios that it proved, best first. */
  readonly selections: readonly Selection[];
  /** False if the time limit stopped it. */
  readonly isFinished: boolean;
  /** Until the first was proven, and in all. Writing the model is not counted. */
  readonly firstSeconds: number;
  readonly seconds: number;
}

export function rankWithHighs(highs: LegacyHighs, problem: Problem, top: number, limitSeconds: number): PeerList {
  let file = toLpFile(problem);
  const started = performance.now();
  const spent = (): number => (performance.now() - started) / 1000;
  const selections: Selection[] = [];
  let firstSeconds: number | undefined;
  while (selections.length < top) {
    const time_limit = Math.max(0.001, limitSeconds - spent());
    const { Status, Columns } = highs.solve(file, { output_flag: false, mip_rel_gap: 0, mip_abs_gap: 0, time_limit });
    if (Status === "Time limit reached") {
      return { selections, isFinished: false, firstSeconds: firstSeconds ?? limitSeconds, seconds: limitSeconds };
    }
    firstSeconds ??= spent();
    if (Status === "Infeasible") break;
    if (Status !== "Optimal") throw new Error(`HiGHS ended with "${Status}".`);
    const selection = [...problem.projects.keys()].filter((project) => Columns[flagName(project)].Primal > 0.5);
    selections.push(selection);
    file = file.replace("\nBounds\n", `\n${noGoodCut(problem, selection)}\nBounds\n`);
  }
  return { selections, isFinished: true, firstSeconds: firstSeconds ?? 0, seconds: spent() };
}

/** Rules out this one selection. */
function noGoodCut({ projects }: Problem, selection: Selection): string {
  const terms = projects.map((_, project) => `${selection.includes(project) ? "+" : "-"} ${flagName(project)}`);
  return ` ${terms.join(" ")} <= ${selection.length - 1}`;
}
