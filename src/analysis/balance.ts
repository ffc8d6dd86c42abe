// The mix of the recommended portfolio: by category, and on the paper's bubble map.
import type { Balance, Bubble, BubbleMap, CategoryMix, MapMeasure, Zone } from "../model/analysis";
import { chancesOf, flagsOf, totalOf } from "../model/evaluate";
import type { Measure, MeasureKind, Problem } from "../model/problem";
import type { MapAxes, Subject } from "./answer";
import { marginOf, probabilityReach } from "./margins";

const LEVELS = ["low", "high"] as const;

export function balanceOf(subject: Subject & MapAxes): Balance {
  const flags = flagsOf(subject.problem, subject.ranking.portfolios[0].projects);
  return {
    costMeasures: costMeasuresOf(subject.problem),
    mix: mixOf(subject.problem, flags),
    map: mapOf(subject, flags),
  };
}

function mixOf(problem: Problem, flags: readonly number[]): CategoryMix[] {
  const categories = new Set<string | null>(problem.projects.flatMap((project) => project.categories));
  if (categories.size === 0) return [];
  if (problem.projects.some((project) => project.categories.length === 0)) categories.add(null);
  const chances = chancesOf(problem, flags);
  return [...categories].map((category) => {
    const isMember = problem.projects.map(({ categories: own }) =>
      category === null ? own.length === 0 : own.includes(category),
    );
    const confine = (shares: readonly number[]): number[] => shares.map((share, at) => (isMember[at] ? share : 0));
    const [ownFlags, ownChances] = [confine(flags), confine(chances)];
    const totals = problem.measures.map((measure) =>
      totalOf(measure, measure.kind === "output" ? ownChances : ownFlags),
    );
    return {
      category,
      candidates: isMember.filter(Boolean).length,
      chosen: ownFlags.filter(Boolean).length,
      totals,
      cost: costOf(problem, (measure) => totals[measure]),
    };
  });
}

function valuesOf(problem: Problem, measure: MapMeasure): readonly number[] {
  return measure === "probability"
    ? problem.projects.map(({ probability }) => probability)
    : problem.measures[measure].own;
}

function positionsWhere(problem: Problem, matches: (measure: Measure) => boolean): number[] {
  return problem.measures.flatMap((measure, index) => (matches(measure) ? [index] : []));
}

/** What a map can show, the most telling first: reward, then risk, strategy and cost. All-alike values tell nothing. */
export function mapMeasuresOf(problem: Problem): MapMeasure[] {
  const ofKind = (kind: MeasureKind): number[] => positionsWhere(problem, (measure) => measure.kind === kind);
  const outputs = ofKind("output");
  const measures: MapMeasure[] = [...outputs.slice(0, 1), "probability", ...ofKind("score")];
  measures.push(...ofKind("input"), ...outputs.slice(1));
  return measures.filter((measure) => new Set(valuesOf(problem, measure)).size > 1);
}

function costMeasuresOf(problem: Problem): number[] {
  const paid = positionsWhere(problem, ({ kind, weight }) => kind === "input" && weight > 0);
  return paid.length > 0 ? paid : positionsWhere(problem, ({ kind }) => kind === "input").slice(0, 1);
}

/** A single input keeps its own unit; several are brought to one by their weights. */
function costOf(problem: Problem, amountOf: (measure: number) => number): number {
  const measures = costMeasuresOf(problem);
  if (measures.length === 1) return amountOf(measures[0]);
  return measures.reduce((sum, measure) => sum + problem.measures[measure].weight * amountOf(measure), 0);
}

function mapOf({ problem, settings, ...axes }: Subject & MapAxes, flags: readonly number[]): BubbleMap | null {
  const defaults = mapMeasuresOf(problem).filter((measure) => measure !== axes.x && measure !== axes.y);
  const yMeasure = axes.y ?? defaults.shift();
  const xMeasure = axes.x ?? defaults.shift();
  if (xMeasure === undefined || yMeasure === undefined) return null;
  const [x, y] = [xMeasure, yMeasure].map((measure) => {
    const values = valuesOf(problem, measure);
    const border = Number(((Math.min(...values) + Math.max(...values)) / 2).toPrecision(12));
    const reachOf = (value: number): number =>
      measure === "probability"
        ? probabilityReach(value, settings)
        : Math.abs(value) * marginOf(problem.measures[measure], settings);
    const isNear = values.map((value) => Math.abs(value - border) <= reachOf(value));
    return { axis: { measure, border }, values, isNear };
  });
  const bubbles = flags.map((flag, project) => ({
    x: x.values[project],
    y: y.values[project],
    size: costOf(problem, (measure) => problem.measures[measure].own[project]),
    selected: flag === 1,
    nearBorder: x.isNear[project] || y.isNear[project],
  }));
  const map = { x: x.axis, y: y.axis, bubbles };
  return { ...map, zones: zonesOf(map) };
}

export function zoneOf(map: Pick<BubbleMap, "x" | "y">, bubble: Bubble): Pick<Zone, "x" | "y"> {
  return { x: bubble.x < map.x.border ? "low" : "high", y: bubble.y < map.y.border ? "low" : "high" };
}

function zonesOf(map: Omit<BubbleMap, "zones">): Zone[] {
  return [...LEVELS].reverse().flatMap((y) =>
    LEVELS.map((x) => {
      const inside = map.bubbles.filter((bubble) => zoneOf(map, bubble).x === x && zoneOf(map, bubble).y === y);
      return { x, y, candidates: inside.length, chosen: inside.filter(({ selected }) => selected).length };
    }),
  );
}
