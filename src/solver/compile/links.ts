// Rules between two projects. They need no row in the bound, and propagate at once.
import type { Problem, Rule } from "../../model/problem";

export interface Link {
  readonly kind: "requires" | "excludes";
  readonly project: number;
  readonly other: number;
}

export function linksOf({ rules }: Problem): Link[] {
  return rules.flatMap(linksOfRule);
}

function linksOfRule(rule: Rule): Link[] {
  if ("members" in rule) return [];
  const { kind, project, others } = rule;
  const toOthers = (linkKind: Link["kind"]): Link[] => others.map((other) => ({ kind: linkKind, project, other }));
  switch (kind) {
    case "requires":
    case "excludes":
      return toOthers(kind);
    case "requiresOneOf":
      return others.length === 1 ? toOthers("requires") : [];
    case "together":
      return [
        ...toOthers("requires"),
        ...others.map((other): Link => ({ kind: "requires", project: other, other: project })),
      ];
  }
}
