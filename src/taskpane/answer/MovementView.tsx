import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { Add16Regular } from "@fluentui/react-icons/svg/add";
import { ArrowDown16Regular } from "@fluentui/react-icons/svg/arrow-down";
import { ArrowRight16Regular } from "@fluentui/react-icons/svg/arrow-right";
import { ArrowUp16Regular } from "@fluentui/react-icons/svg/arrow-up";
import { Subtract16Regular } from "@fluentui/react-icons/svg/subtract";
import type { ReactElement } from "react";
import { formatNumber, listNames } from "../../model/words";
import type { Movement } from "../session/state";

const MOST_NAMES = 6;

const useStyles = makeStyles({
  lines: {
    ...typographyStyles.caption1,
    display: "grid",
    gridTemplateColumns: "auto minmax(0, 1fr)",
    gap: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalSNudge}`,
    marginTop: tokens.spacingVerticalS,
    paddingTop: tokens.spacingVerticalS,
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
  },
});

export function describeRevenueChange({ revenueChange }: Movement): string {
  if (revenueChange === 0) return "Same revenue";
  return `Revenue ${revenueChange > 0 ? "up" : "down"} ${formatNumber(Math.abs(revenueChange))}`;
}

/** What the last change of the inputs did to the recommendation. */
export function MovementView({ movement }: { readonly movement: Movement }): ReactElement {
  const { entered, left, revenueChange } = movement;
  const Arrow = [ArrowDown16Regular, ArrowRight16Regular, ArrowUp16Regular][Math.sign(revenueChange) + 1];
  return (
    <div className={useStyles().lines} role="group" aria-label="What changed">
      <Arrow />
      <span>
        <strong>{describeRevenueChange(movement)}</strong>
        {entered.length + left.length === 0 && ", with the same projects"}
      </span>
      <Names icon={<Add16Regular />} label="In" names={entered} />
      <Names icon={<Subtract16Regular />} label="Out" names={left} />
    </div>
  );
}

interface NamesProps {
  readonly icon: ReactElement;
  readonly label: string;
  readonly names: readonly string[];
}

function Names({ icon, label, names }: NamesProps): ReactElement | null {
  if (names.length === 0) return null;
  return (
    <>
      {icon}
      <span>
        <strong>{label}:</strong> {listNames(names, MOST_NAMES)}
      </span>
    </>
  );
}
