import { formatNumber } from "../../model/words";

/** `+12`, `−3`, `0`. */
export function formatChange(change: number): string {
  return change === 0 ? "0" : `${change < 0 ? "−" : "+"}${formatNumber(Math.abs(change))}`;
}
