import { ProgressBar } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { limitTotals } from "../../model/constraints";
import type { Problem, Selection } from "../../model/problem";
import { formatExactly, formatNumber, limitName } from "../../model/words";
import { describeBounds } from "../model/findings";
import { Figure } from "../ui/Figure";
import { Section } from "../ui/Section";
import { ShortList } from "../ui/ShortList";
import { Stack } from "../ui/Stack";

interface LimitUseProps {
  readonly problem: Problem;
  readonly selection: Selection;
}

/** How much of each limit the portfolio takes. A Max has a bar, and comes first. */
export function LimitUse({ problem, selection }: LimitUseProps): ReactElement | null {
  const totals = limitTotals(problem, selection);
  const uses = problem.limits
    .map((limit, index) => ({ ...limit, name: limitName(problem, limit), total: totals[index] }))
    .filter(({ min, max }) => min !== null || max !== null)
    .sort((one, other) => Number(one.max === null) - Number(other.max === null));
  if (uses.length === 0) return null;
  return (
    <Section title="Limits">
      <ShortList label="Use of the limits" items={uses} first={8} look="spaced">
        {({ name, total, min, max }) => (
          <Stack gap="small">
            <Figure name={name}>
              <strong>{formatNumber(total)}</strong>{" "}
              {max === null ? `(${describeBounds({ min, max })})` : `of ${formatExactly(max)}`}
            </Figure>
            {max !== null && max > 0 && (
              <ProgressBar thickness="large" value={Math.min(1, Math.max(0, total / max))} aria-hidden />
            )}
          </Stack>
        )}
      </ShortList>
    </Section>
  );
}
