import type { ReactElement } from "react";
import type { Constraint } from "../../model/problem";
import { cellOfConstraint } from "../../read/constraint-cell";
import type { AnalysisPanelProps } from "../panel";
import { CellLink } from "../ui/CellLink";
import { Paged } from "./Paged";
import { useAnalysisStyles } from "./styles";

const FIRST_SHOWN = 10;

interface Item {
  readonly constraint: Constraint;
  readonly text: string;
  readonly detail?: string;
}

interface ConstraintListProps extends Pick<AnalysisPanelProps, "model" | "onSelectCell"> {
  readonly items: readonly Item[];
}

/** Sentences about limits and rules, each with a link to its cell. */
export function ConstraintList({ model, items, onSelectCell }: ConstraintListProps): ReactElement | null {
  const styles = useAnalysisStyles();
  if (items.length === 0) return null;
  return (
    <Paged items={items} first={FIRST_SHOWN}>
      {(shown) => (
        <ul className={styles.list}>
          {shown.map(({ constraint, text, detail }, index) => (
            <li key={index} className={styles.item}>
              {text}
              {detail && <span className={styles.quiet}>{detail}</span>}
              <span className={styles.quiet}>
                <CellLink cell={cellOfConstraint(model.cells, constraint)} onSelect={onSelectCell} />
              </span>
            </li>
          ))}
        </ul>
      )}
    </Paged>
  );
}
