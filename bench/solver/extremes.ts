// Models too hard to finish: how promptly the time limit and Cancel take effect, and what a stopped run has to show.
import { runOnce } from "./launch";
import { officeModel } from "./models";
import { line } from "./table";

const LIMIT_SECONDS = 5;
/** The first falls while the largest models are being sent or compiled. */
const CANCEL_AFTER_SECONDS = [0.3, 1, 3];

const EXTREMES = [
  { name: "5,000 projects", projects: 5000, links: 1, top: 100 },
  { name: "2,000 projects, top 10,000", projects: 2000, links: 1, top: 10_000 },
  { name: "2,000 projects, 200,000 interactions", projects: 2000, links: 25, top: 100 },
  { name: "100 projects, full matrices", projects: 100, links: Infinity, top: 100 },
  { name: "300 projects, full matrices", projects: 300, links: Infinity, top: 100 },
];

export function printExtremes(): void {
  console.log(line(["Model", `Answer to a limit of ${LIMIT_SECONDS} s`, "Listed", "Gap", "Slowest Cancel", "Peak MB"]));
  console.log(line(["---", "--:", "--:", "--:", "--:", "--:"]));
  for (const { name, top, ...shape } of EXTREMES) {
    const trial = { solver: "ours", problem: officeModel({ ...shape, seed: 7 }), top } as const;
    const { waitedSeconds, revenues, bound, peakMegabytes } = runOnce({ ...trial, limitSeconds: LIMIT_SECONDS });
    const delays = CANCEL_AFTER_SECONDS.map(
      (cancelAfterSeconds) =>
        runOnce({ ...trial, limitSeconds: 60, cancelAfterSeconds }).waitedSeconds! - cancelAfterSeconds,
    );
    const gap = revenues.length === 0 ? "-" : `${((100 * (bound! - revenues[0])) / revenues[0]).toFixed(3)}%`;
    const slowest = Math.max(...delays).toFixed(3);
    console.log(line([name, waitedSeconds!.toFixed(2), revenues.length, gap, slowest, peakMegabytes.toFixed(0)]));
  }
}
