import type { OutcomeSpread, Robustness } from "../../model/analysis";
import type { Problem } from "../../model/problem";
import { counted, formatNumber, formatPercent, listNames } from "../../model/words";

/** A winner is clear if it wins this share of the draws. */
const CLEAR_SHARE = 0.8;
/** With fewer, a share could be off by more than 10 points. */
const LEAST_DRAWS = 100;

/** In whole points, as the draws justify no more; but never 0% or 100% unless it is. */
export function formatShare(share: number): string {
  if (share > 0 && share < 0.005) return "<1%";
  return share >= 0.995 && share < 1 - 1e-9 ? ">99%" : `${Math.round(share * 100)}%`;
}

/** Positions in the list: the recommended portfolio, then the others by how often they are best. */
export function contendersFirst({ portfolios }: Robustness): number[] {
  const [recommended, ...others] = portfolios.keys();
  return [recommended, ...others.sort((first, second) => portfolios[second].bestShare - portfolios[first].bestShare)];
}

export function isWinnerClear({ portfolios, draws }: Robustness): boolean {
  return draws >= LEAST_DRAWS && portfolios.length > 1 && portfolios[0].bestShare >= CLEAR_SHARE;
}

export function describeWinner(robustness: Robustness): string {
  const { portfolios, draws } = robustness;
  const { bestShare, highestShare, withinLimitsShare } = portfolios[0];
  const [best, highest, within] = [bestShare, highestShare, withinLimitsShare].map(formatShare);
  const ofDraws = `of ${counted(draws, "draw")}`;
  if (draws < LEAST_DRAWS)
    return `Stopped after ${counted(draws, "draw")}, too few to tell whether the winner is clear.`;
  if (portfolios.length === 1) {
    return `Only one portfolio is listed, so it has no lead to test; it keeps its limits in ${within} ${ofDraws}.`;
  }
  if (isWinnerClear(robustness)) return `The winner is clear: the recommended portfolio is best in ${best} ${ofDraws}.`;
  if (highestShare >= CLEAR_SHARE) {
    return `The lead is real, but the limits are tight: the recommended portfolio earns the most in ${highest} ${ofDraws}, yet keeps its limits in only ${within}.`;
  }
  const [, rival] = contendersFirst(robustness);
  const rivalShare = portfolios[rival].bestShare;
  const rivalry = rivalShare > 0 ? `; rank ${rival + 1} is best in ${formatShare(rivalShare)}` : "";
  const risk = withinLimitsShare < CLEAR_SHARE ? ` keeps its limits in only ${within} ${ofDraws} and` : "";
  return `The winner is not clear: the recommended portfolio${risk} is best in ${best}${risk ? "" : ` ${ofDraws}`}${rivalry}.`;
}

export function describeOutcomes({ percentile10, percentile50, percentile90, chanceOfLoss }: OutcomeSpread): string {
  const [low, middle, high] = [percentile10, percentile50, percentile90].map(formatNumber);
  const spread =
    low === high ? `${middle} at least 8 times in 10` : `${low} to ${high}, 8 times in 10 (median ${middle})`;
  const loss = chanceOfLoss === 0 ? "No draw made a loss." : `The chance of a loss is ${formatShare(chanceOfLoss)}.`;
  return `As projects succeed or fail, the recommended portfolio earns ${spread}. ${loss}`;
}

/** Null if every draw was made. */
export function describeMissingDraws({ complete, draws }: Robustness): string | null {
  return complete ? null : `Stopped early, after ${counted(draws, "draw")}: the figures are rougher than usual.`;
}

export function robustnessAssumptions({ measures }: Problem, robustness: Robustness): string[] {
  const { margins, probabilityMargin, draws, noneWithinLimitsShare } = robustness;
  const ownMargins = measures.flatMap(({ name }, index) =>
    margins[index] === probabilityMargin ? [] : [`${name} ±${formatPercent(margins[index])}`],
  );
  const exceptions = ownMargins.length > 0 ? ` (but ${listNames(ownMargins, 12)})` : "";
  const none =
    noneWithinLimitsShare > 0 ? ` In ${formatShare(noneWithinLimitsShare)} of the draws, none keeps its limits.` : "";
  const samplingError = counted(Math.round(100 / Math.sqrt(draws)), "point");
  return [
    `Each value, interaction and probability is drawn evenly within ±${formatPercent(probabilityMargin)} of itself${exceptions}, independently of the others. A probability stays within 0 and 1, and a sure project stays sure. Limits and weights are exact.`,
    `A portfolio is best in a draw if it keeps its limits and earns the most of the listed portfolios that do. Portfolios that are not listed take no part.${none}`,
    "Success and failure are drawn apart from that, with the data as given. Each project succeeds on its own, with its chance in that portfolio. A failure costs the same and yields nothing; a benefit interaction needs both to succeed.",
    `The draws are seeded, so the same model gives the same figures. A share is right to within about ${samplingError}.`,
  ];
}
