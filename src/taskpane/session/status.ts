// The one line that says where things stand.
import { gapOf, type Ranking } from "../../model/result";
import { counted, formatNumber, formatPercent } from "../../model/words";
import { areSheetsCurrent, isOutOfDate, type Run, type SessionState } from "./state";

export interface Status {
  readonly tone: "busy" | "good" | "warning" | "quiet";
  readonly text: string;
}

export function statusOf(state: SessionState): Status {
  const activity = describeActivity(state);
  if (activity !== null) return { tone: "busy", text: activity };
  if (isOutOfDate(state)) return { tone: "warning", text: `Out of date: ${whyOutOfDate(state)}` };
  if (state.reading?.kind === "problems") return { tone: "quiet", text: "Not ready to solve" };
  if (state.writing.kind === "failed") return { tone: "warning", text: "Solved, but not written to the sheets" };
  if (areSheetsCurrent(state)) return { tone: "good", text: "Up to date" };
  if (state.answer) return { tone: "warning", text: "The sheets do not hold this answer" };
  return { tone: "quiet", text: "Ready to solve" };
}

function describeActivity({ isWaitingForCell, run, writing, recalculation }: SessionState): string | null {
  if (isWaitingForCell) return "Waiting for you to finish editing the cell";
  if (run && !run.inputs) return "Reading the workbook…";
  if (run) return run.progress?.stage === "finishing" ? "Finishing…" : "Solving…";
  if (writing.kind === "underWay") return "Writing the sheets…";
  return recalculation === "pending" ? "The inputs changed. Recalculating…" : null;
}

function whyOutOfDate({ reading, recalculation }: SessionState): string {
  if (reading?.kind === "problems") return `${counted(reading.problems.length, "problem")} to fix`;
  return recalculation === "leftToCoauthor" ? "a co-author changed the inputs" : "the inputs changed";
}

/** The best so far, and how much better a portfolio might yet be. */
export function describeSearch({ progress }: Run): string {
  const ranking = progress?.withInteractions;
  const first = ranking?.portfolios.at(0);
  if (!ranking || !first) return ranking?.status === "infeasible" ? "No portfolio is feasible" : "No portfolio yet";
  return `Best so far ${formatNumber(first.revenue)} · ${describeGap(ranking, first.revenue)}`;
}

function describeGap(ranking: Ranking, revenue: number): string {
  const gap = gapOf(ranking) ?? 0;
  if (gap === 0) return "proven";
  return `gap ${revenue > 0 ? formatPercent(gap / revenue) : formatNumber(gap)}`;
}
