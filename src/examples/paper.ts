// The example of B. Canbaz and F. Marle, "Construction of project portfolio considering efficiency, strategic
// effectiveness, balance and project interdependencies". Both inputs, and the rule that P6 and P7 go together, are
// reconstructed to fit its printed results.
import type { ChanceEffect, Limit, Measure, MeasureKind, PairEffect, Problem } from "../model/problem";

const PROBABILITIES = [0.9, 0.6, 0.7, 0.8, 0.65, 0.6, 0.67, 0.85, 0.8, 0.8];
const MAX_SIZES: Readonly<Partial<Record<string, number>>> = { P2: 4, P5: 4, P8: 5 };

const [P1, P2, P3, P4, P5, P6, P7, P8, P9, P10] = PROBABILITIES.keys();

function measure(name: string, kind: MeasureKind, own: number[], pairs: PairEffect[] = []): Measure {
  return { name, kind, weight: kind === "score" ? 0 : 1, own, pairs, errorMargin: null };
}

function pair(first: number, second: number, effect: number): PairEffect {
  return { first, second, effect };
}

function chance(affected: number, cause: number, effect: number): ChanceEffect {
  return { affected, cause, effect };
}

function limit(limited: Limit["measure"], bounds: { min?: number; max?: number }): Limit {
  return { measure: limited, category: null, min: null, max: null, ...bounds };
}

export const PAPER: Problem = {
  projects: PROBABILITIES.map((probability, index) => {
    const name = `P${index + 1}`;
    const force = index === P9 ? "in" : null;
    return { name, force, probability, minSize: null, maxSize: MAX_SIZES[name] ?? null, categories: [] };
  }),
  measures: [
    measure(
      "Input 1",
      "input",
      [10, 80, 25, 29, 118, 40, 29, 70, 67, 56],
      [pair(P4, P8, -20), pair(P5, P8, -20), pair(P6, P7, -3)],
    ),
    measure(
      "Input 2",
      "input",
      [58, 106, 74, 35, 108, 43, 35, 70, 77, 55],
      [pair(P1, P3, -5), pair(P1, P10, -5), pair(P6, P7, -10)],
    ),
    measure(
      "Output 1",
      "output",
      [85, 470, 260, 240, 470, 220, 170, 510, 280, 200],
      [pair(P1, P10, 10), pair(P4, P8, 20), pair(P5, P9, 20), pair(P6, P7, 10)],
    ),
    measure(
      "Output 2",
      "output",
      [120, 590, 470, 180, 620, 190, 200, 115, 370, 400],
      [
        pair(P1, P3, 5),
        pair(P2, P6, 30),
        pair(P2, P9, 30),
        pair(P3, P5, 10),
        pair(P4, P10, 20),
        pair(P5, P8, 20),
        pair(P6, P7, 25),
      ],
    ),
    measure("Objective 1", "score", [5, 2, 7, 6, 3, 1, 13, 8, 3, 9]),
    measure("Objective 2", "score", [12, 7, 3, 6, 14, 10, 1, 9, 2, 7]),
    measure("Objective 3", "score", [1, 14, 2, 3, 4, 2, 4, 1, 13, 6]),
  ],
  chanceEffects: [
    chance(P1, P10, 0.05),
    chance(P2, P5, -0.1),
    chance(P3, P4, -0.2),
    chance(P3, P8, -0.2),
    chance(P5, P2, -0.2),
    chance(P5, P9, 0.1),
    chance(P6, P3, 0.1),
    chance(P6, P7, 0.2),
    chance(P7, P6, 0.23),
    chance(P10, P5, 0.05),
  ],
  limits: [
    limit("size", { min: 3, max: 7 }),
    limit(0, { max: 250 }),
    limit(1, { max: 350 }),
    limit(2, { min: 750 }),
    limit(3, { min: 1000 }),
    limit(4, { min: 15 }),
    limit(5, { min: 18 }),
    limit(6, { min: 21 }),
  ],
  rules: [
    { kind: "excludes", project: P2, others: [P5] },
    { kind: "excludes", project: P3, others: [P4, P8] },
    { kind: "together", project: P6, others: [P7] },
  ],
};
