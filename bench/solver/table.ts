// The benchmark's figures as a Markdown table.
import type { Measured } from "./run-once";

export interface Comparison {
  readonly name: string;
  readonly group: string;
  readonly projects: number;
  /** Our lists of 1, 10 and 100; and that of 100 as it stands after 2 s. */
  readonly best: Measured;
  readonly ten: Measured;
  readonly hundred: Measured;
  readonly early: Measured;
  readonly peer: Measured | null;
}

const COLUMNS = [
  ...["Model", "Projects", "Best", "HiGHS, best", "Top 10", "HiGHS, top 10", "Ratio", "Agree", "Nodes"],
  ...["Top 100", "100 ÷ 10", "Short at 2 s", "Peak MB", "HiGHS, MB"],
];

export function line(cells: readonly (string | number)[]): string {
  return `| ${cells.join(" | ")} |`;
}

export const HEADING = [line(COLUMNS), line(COLUMNS.map((_, index) => (index === 0 ? "---" : "--:")))].join("\n");

function timeOf(seconds: number, isFinished: boolean): string {
  return isFinished ? seconds.toFixed(seconds < 1 ? 3 : 1) : `over ${seconds.toFixed(0)}`;
}

/** How much less the first portfolio earns after 2 s than in the end. */
function shortfallOf({ early, best }: Comparison): string {
  if (best.revenues.length === 0) return "-";
  if (early.revenues.length === 0) return "none found";
  const short = Math.max(0, best.revenues[0] - early.revenues[0]);
  return short === 0 ? "0" : `${((100 * short) / Math.abs(best.revenues[0])).toPrecision(2)}%`;
}

export function rowOf(comparison: Comparison, doAgree: boolean): string {
  const { name, projects, best, ten, hundred, peer } = comparison;
  const ours = ({ seconds, isFinished }: Measured): string => timeOf(seconds, isFinished);
  const isCompared = peer !== null && ten.isFinished;
  return line([
    name,
    projects,
    ours(best),
    peer ? timeOf(peer.firstSeconds!, peer.isFinished || peer.revenues.length > 0) : "-",
    ours(ten),
    peer ? timeOf(peer.seconds, peer.isFinished) : "-",
    isCompared ? (peer.seconds / ten.seconds).toFixed(0) : "-",
    !isCompared ? "-" : doAgree ? `${peer.revenues.length} of ${peer.revenues.length}` : "NO",
    ten.nodes!,
    ours(hundred),
    (hundred.seconds / ten.seconds).toFixed(1),
    shortfallOf(comparison),
    Math.max(...[best, ten, hundred].map(({ peakMegabytes }) => peakMegabytes)).toFixed(0),
    peer?.peakMegabytes.toFixed(0) ?? "-",
  ]);
}

/** For each group, over the models whose top 10 we proved. */
export function meansOf(comparisons: readonly Comparison[]): string[] {
  return [...new Set(comparisons.map(({ group }) => group))].flatMap((name) => {
    const ratios = comparisons.flatMap(({ group, ten, peer }) =>
      group === name && peer && ten.isFinished ? [peer.seconds / ten.seconds] : [],
    );
    if (ratios.length === 0) return [];
    const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
    return [`${name}: geometric mean ratio ${mean.toFixed(0)}, least ${Math.min(...ratios).toFixed(0)}`];
  });
}
