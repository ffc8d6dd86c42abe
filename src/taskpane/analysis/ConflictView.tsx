import type { ReactElement } from "react";
import { describeConflict, describeRemedy, offerOf } from "../../analysis/words";
import type { Conflict } from "../../model/analysis";
import { describeConstraint } from "../../model/words";
import type { AnalysisPanelProps } from "../panel";
import { Section } from "../ui/Section";
import { Stack } from "../ui/Stack";
import { ConstraintList } from "./ConstraintList";

interface ConflictViewProps extends Pick<AnalysisPanelProps, "model" | "onSelectCell"> {
  readonly conflict: Conflict;
}

/** Why nothing is feasible, and what would mend it. */
export function ConflictView({ model, conflict, onSelectCell }: ConflictViewProps): ReactElement {
  const { problem } = model;
  const clashing = conflict.constraints.map((constraint) => ({
    constraint,
    text: describeConstraint(problem, constraint),
  }));
  const { leadIn, changes } = offerOf(conflict);
  const remedies = changes.map((remedy) => ({
    constraint: remedy.constraint,
    text: describeRemedy(problem, remedy),
  }));
  return (
    <Stack gap="large">
      <Section title="What to change" hint={leadIn}>
        <ConstraintList model={model} items={remedies} onSelectCell={onSelectCell} />
      </Section>
      <Section title="What conflicts" hint={describeConflict(conflict)}>
        <ConstraintList model={model} items={clashing} onSelectCell={onSelectCell} />
      </Section>
    </Stack>
  );
}
