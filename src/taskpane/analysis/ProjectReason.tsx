import { Badge, Button, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { describeConsequence, describeReversal } from "../../analysis/words";
import { isSettled, type Explanation, type Reversal } from "../../model/analysis";
import { counted, describeConstraint, formatNumber } from "../../model/words";
import { Hint } from "../ui/Hint";
import { Row } from "../ui/Stack";
import { ConstraintList } from "./ConstraintList";
import { Disclosure } from "./Disclosure";
import type { PageProps } from "./page";
import { useAnalysisStyles } from "./styles";

const useStyles = makeStyles({
  badge: { whiteSpace: "nowrap" },
  line: {
    display: "grid",
    gridTemplateColumns: "36px minmax(0, 1fr) auto",
    alignItems: "baseline",
    gap: tokens.spacingHorizontalSNudge,
  },
});

interface ProjectReasonProps extends PageProps {
  readonly explanation: Explanation;
  readonly project: number;
}

/** One project's line in the list, which opens to say why it is in or out. */
export function ProjectReason({
  model,
  result,
  questions,
  onSelectCell,
  explanation,
  project,
}: ProjectReasonProps): ReactElement {
  const styles = { ...useAnalysisStyles(), ...useStyles() };
  const { problem } = model;
  const { selected, appearances, reversal } = explanation.projects[project];
  const forbidding = reversal.kind === "forbidden" ? reversal.by : [];
  const summary = (
    <span className={styles.line}>
      <Badge
        className={styles.badge}
        shape="rounded"
        appearance={selected ? "filled" : "outline"}
        color={selected ? "brand" : "informative"}
      >
        {selected ? "In" : "Out"}
      </Badge>
      <span>{problem.projects[project].name}</span>
      <span className={styles.figure}>{costInShort(reversal)}</span>
    </span>
  );
  return (
    <li className={styles.item}>
      <Disclosure summary={summary}>
        <p className={styles.paragraph}>
          {describeReversal(explanation, project)}{" "}
          {reversal.kind === "possible" && describeConsequence(problem, explanation, project)}
        </p>
        <ConstraintList
          model={model}
          items={forbidding.map((constraint) => ({ constraint, text: describeConstraint(problem, constraint) }))}
          onSelectCell={onSelectCell}
        />
        <Hint>
          It is in {formatNumber(appearances)} of{" "}
          {counted(result.withInteractions.portfolios.length, "listed portfolio")}.
        </Hint>
        {!isSettled(reversal) && (
          <Row>
            <Button
              size="small"
              disabledFocusable={questions.statusOf("explain").kind === "asking"}
              onClick={() => questions.ask({ kind: "explain", earlier: explanation, project })}
            >
              Work this one out
            </Button>
          </Row>
        )}
      </Disclosure>
    </li>
  );
}

function costInShort(reversal: Reversal): string {
  if (reversal.kind === "possible") return `${reversal.proven ? "" : "≤ "}${formatNumber(reversal.cost)}`;
  return reversal.kind === "forbidden" ? "no choice" : "unknown";
}
