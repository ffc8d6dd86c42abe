// The paper's bubble map: each project on two axes, in four zones.
import type { Bubble, BubbleMap, MapMeasure, Zone } from "../model/analysis";
import type { Measure, MeasureKind, Problem } from "../model/problem";
import type { MapAxes, Subject } from "./answer";
import { costOf } from "./cost";
import { marginOf, probabilityReach } from "./margins";

const LEVELS = ["low", "high"] as const;

/** The measures that make up what an axis shows, each with its factor. */
function partsOf({ measures }: Problem, measure: number | "outputs"): { measure: Measure; factor: number }[] {
  if (measure !== "outputs") return [{ measure: measures[measure], factor: 1 }];
  return measures.filter(({ kind }) => kind === "output").map((output) => ({ measure: output, factor: output.weight }));
}

function valuesOf(problem: Problem, measure: MapMeasure): number[] {
  if (measure === "probability") return problem.projects.map(({ probability }) => probability);
  const parts = partsOf(problem, measure);
  return problem.projects.map((_, project) =>
    parts.reduce((sum, part) => sum + part.factor * part.measure.own[project], 0),
  );
}

/** How far error in the data could move each project along an axis. */
function reachesOf({ problem, settings }: Subject, measure: MapMeasure): number[] {
  if (measure === "probability")
    return problem.projects.map(({ probability }) => probabilityReach(probability, settings));
  const parts = partsOf(problem, measure);
  return problem.projects.map((_, project) =>
    parts.reduce(
      (sum, part) => sum + Math.abs(part.factor * part.measure.own[project]) * marginOf(part.measure, settings),
      0,
    ),
  );
}

/** What a map can show, the most telling first: reward, then risk, strategy and cost. All-alike values tell nothing. */
export function mapMeasuresOf(problem: Problem): MapMeasure[] {
  const ofKind = (kind: MeasureKind): number[] =>
    [...problem.measures.keys()].filter((measure) => problem.measures[measure].kind === kind);
  const outputs = ofKind("output");
  const [reward, others] = outputs.length > 1 ? [["outputs" as const], outputs] : [outputs, []];
  const measures: MapMeasure[] = [...reward, "probability", ...ofKind("score"), ...ofKind("input"), ...others];
  return measures.filter((measure) => new Set(valuesOf(problem, measure)).size > 1);
}

export function mapOf(subject: Subject & MapAxes, flags: readonly number[]): BubbleMap | null {
  const { problem, ...axes } = subject;
  const defaults = mapMeasuresOf(problem).filter((measure) => measure !== axes.x && measure !== axes.y);
  const yMeasure = axes.y ?? defaults.shift();
  const xMeasure = axes.x ?? defaults.shift();
  if (xMeasure === undefined || yMeasure === undefined) return null;
  const [x, y] = [xMeasure, yMeasure].map((measure) => {
    const values = valuesOf(problem, measure);
    const border = Number((values.reduce((sum, value) => sum + value, 0) / values.length).toPrecision(12));
    const isNear = reachesOf(subject, measure).map((reach, project) => Math.abs(values[project] - border) <= reach);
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
