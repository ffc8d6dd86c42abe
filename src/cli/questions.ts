import type { Query } from "../analysis/answer";
import { QUESTIONS } from "../analysis/words";
import type { Engine } from "../engine/engine";
import type { MapMeasure } from "../model/analysis";
import type { Problem } from "../model/problem";
import type { Result } from "../model/result";
import { listNames } from "../model/words";
import { LabelIndex } from "../read/label-index";
import type { Model } from "../read/model";
import { PROBABILITY_MEASURE } from "../read/names";
import { UsageError } from "./failures";
import { showProgress } from "./terminal";

export interface QuestionFlags {
  readonly explain?: boolean;
  readonly frontier?: string;
  readonly robustness?: boolean;
  readonly map?: readonly string[];
}

interface Choice<Value> {
  readonly name: string;
  readonly value: Value;
}

/** Checked before solving, so that a misspelt measure costs no time. */
export function queriesOf({ measures }: Problem, { explain, frontier, robustness, map }: QuestionFlags): Query[] {
  const all = measures.map(({ name }, value) => ({ name, value }));
  const queries: Query[] = [];
  if (explain) queries.push({ kind: "explain" });
  if (frontier !== undefined) {
    const inputs = all.filter(({ value }) => measures[value].kind === "input");
    queries.push({ kind: "frontier", measure: choose("--frontier", frontier, inputs) });
  }
  if (robustness) queries.push({ kind: "robustness" });
  if (map) {
    if (map.length > 2) throw new UsageError("Give --map at most twice: the measure across, then the measure up.");
    const axes: Choice<MapMeasure>[] = [...all, { name: PROBABILITY_MEASURE, value: "probability" }];
    const [x, y] = map.map((name) => choose("--map", name, axes));
    queries.push({ kind: "balance", x, y });
  }
  return queries;
}

function choose<Value>(flag: string, typed: string, choices: readonly Choice<Value>[]): Value {
  const index = new LabelIndex<Value>();
  for (const { name, value } of choices) index.add(value, [name]);
  const { items } = index.find(typed);
  if (items.length === 1) return items[0];
  const offer = listNames(choices.map(({ name }) => name));
  throw new UsageError(
    `${flag} cannot take "${typed}". ${offer ? `Name one of: ${offer}.` : "The model has no input."}`,
  );
}

export async function withAnswers(
  result: Result,
  queries: readonly Query[],
  { model: { problem, settings }, engine, signal }: { model: Model; engine: Engine; signal: AbortSignal },
): Promise<Result> {
  let { analysis } = result;
  for (const query of queries) {
    const title = QUESTIONS[query.kind === "explain" ? "explanation" : query.kind];
    const answers = await engine.ask(
      { ...query, problem, settings, ranking: result.withInteractions },
      { signal, onProgress: ({ done, total }) => showProgress(`${title} ${done} of ${total}`) },
    );
    analysis = { ...analysis, ...answers };
  }
  return { ...result, analysis };
}
