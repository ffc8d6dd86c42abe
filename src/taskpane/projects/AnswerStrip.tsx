import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { formatNumber, listNames } from "../../model/words";
import { headline } from "../../report/verdict";
import { describeRevenueChange } from "../answer/MovementView";
import { isOutOfDate, type Movement } from "../session/state";
import { useSessionState } from "../shell/session-context";
import { MARGIN } from "../theme";
import { Figure } from "../ui/Figure";

const useStyles = makeStyles({
  strip: { padding: `${tokens.spacingVerticalXS} ${MARGIN}`, backgroundColor: tokens.colorNeutralBackground3 },
  // One line whatever it says, so that the buttons below stay under the pointer.
  movement: { ...typographyStyles.caption1, overflow: "hidden", whiteSpace: "nowrap", textOverflow: "ellipsis" },
});

/** The answer in two lines, which shows what forcing a project did without leaving the list. */
export function AnswerStrip(): ReactElement | null {
  const styles = useStyles();
  const answer = useSessionState((state) => state.answer);
  const isStale = useSessionState(isOutOfDate);
  if (!answer) return null;
  const ranking = answer.result.withInteractions;
  const first = ranking.portfolios.at(0);
  const otherwise = first ? "A tick marks each chosen project." : "The Answer tab says why.";
  const news = answer.movement ? describeMovement(answer.movement) : otherwise;
  const line = isStale ? "The ticks are from before your last change." : news;
  return (
    <div className={styles.strip}>
      <Figure name={isStale ? "Out of date" : headline(ranking)}>
        {first && <strong>{formatNumber(first.revenue)}</strong>}
      </Figure>
      <div className={styles.movement} title={line}>
        {line}
      </div>
    </div>
  );
}

function describeMovement(movement: Movement): string {
  const names = (label: string, list: readonly string[]): string[] =>
    list.length > 0 ? [`${label}: ${listNames(list, 6)}`] : [];
  return [describeRevenueChange(movement), ...names("In", movement.entered), ...names("Out", movement.left)].join(
    " · ",
  );
}
