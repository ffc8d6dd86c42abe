import type { Exchange } from "../model/analysis";
import type { Selection } from "../model/problem";

export function exchangeBetween(before: Selection, after: Selection): Exchange {
  const [was, is] = [new Set(before), new Set(after)];
  return {
    entering: after.filter((project) => !was.has(project)),
    leaving: before.filter((project) => !is.has(project)),
  };
}

export function afterExchange(before: Selection, { entering, leaving }: Exchange): Selection {
  const gone = new Set(leaving);
  return [...before.filter((project) => !gone.has(project)), ...entering].sort((first, second) => first - second);
}
