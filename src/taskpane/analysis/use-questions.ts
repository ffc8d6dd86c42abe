import { useEffect, useRef, useState } from "react";
import type { Query } from "../../analysis/answer";
import { messageOf } from "../message-of";
import type { AnalysisPanelProps } from "../panel";

type Kind = Query["kind"];

export type Status =
  | { readonly kind: "idle" }
  | { readonly kind: "asking"; readonly done: number; readonly total: number }
  | { readonly kind: "failed"; readonly message: string };

export interface Questions {
  statusOf(kind: Kind): Status;
  /** Replaces a question of the same kind that is under way. */
  ask(query: Query): void;
  /** What was found so far becomes the answer. */
  cancel(kind: Kind): void;
}

/** Runs questions on the engine. One that outlives its ranking, or the panel, is dropped. */
export function useQuestions({ model, result, engine, onAnswered }: AnalysisPanelProps): Questions {
  const [statuses, setStatuses] = useState<Partial<Record<Kind, Status>>>({});
  const running = useRef(new Map<Kind, AbortController>()).current;
  const deliver = useRef(onAnswered);
  useEffect(() => {
    deliver.current = onAnswered;
  });
  useEffect(
    () => () => {
      for (const controller of running.values()) controller.abort();
      running.clear();
      setStatuses({});
    },
    [running, result.withInteractions.portfolios],
  );

  async function run(query: Query): Promise<void> {
    const controller = new AbortController();
    running.get(query.kind)?.abort();
    running.set(query.kind, controller);
    const isCurrent = (): boolean => running.get(query.kind) === controller;
    const show = (status: Status): void => {
      if (isCurrent()) setStatuses((others) => ({ ...others, [query.kind]: status }));
    };
    show({ kind: "asking", done: 0, total: 0 });
    try {
      const answers = await engine.ask(
        { ...query, problem: model.problem, settings: model.settings, ranking: result.withInteractions },
        { signal: controller.signal, onProgress: ({ done, total }) => show({ kind: "asking", done, total }) },
      );
      if (isCurrent() && Object.keys(answers).length > 0) deliver.current(answers);
      show({ kind: "idle" });
    } catch (error) {
      show({ kind: "failed", message: messageOf(error) });
    }
  }

  return {
    statusOf: (kind) => statuses[kind] ?? { kind: "idle" },
    ask: (query) => void run(query),
    cancel: (kind) => running.get(kind)?.abort(),
  };
}
