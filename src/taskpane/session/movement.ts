import { earnsTheSame } from "../../report/verdict";
import type { Movement, Recommendation } from "./state";

/** What changed from one recommendation to the next; null unless both have a portfolio. */
export function movementOf(before: Recommendation | null, after: Recommendation): Movement | null {
  if (before === null || before.revenue === null || after.revenue === null) return null;
  return {
    entered: onlyIn(after.projects, before.projects),
    left: onlyIn(before.projects, after.projects),
    revenueChange: earnsTheSame(before.revenue, after.revenue) ? 0 : after.revenue - before.revenue,
  };
}

function onlyIn(names: readonly string[], others: readonly string[]): string[] {
  const shared = new Set(others);
  return names.filter((name) => !shared.has(name));
}
