import { makeStyles, ToggleButton, tokens } from "@fluentui/react-components";
import { CheckmarkCircle16Filled } from "@fluentui/react-icons/svg/checkmark-circle";
import { Circle16Regular } from "@fluentui/react-icons/svg/circle";
import { memo, useState, type ReactElement } from "react";
import type { Project } from "../../model/problem";
import { FORCE_WORDS } from "../../read/names";
import { useSession } from "../shell/session-context";

const useStyles = makeStyles({
  row: {
    display: "grid",
    gridTemplateColumns: "auto minmax(0, 1fr) auto auto",
    alignItems: "center",
    gap: tokens.spacingHorizontalXS,
    padding: `${tokens.spacingVerticalXS} 0`,
  },
  name: { padding: `0 ${tokens.spacingHorizontalXS}` },
  button: { minWidth: "40px" },
});

interface ProjectRowProps extends Pick<Project, "name" | "force"> {
  readonly isChosen: boolean;
}

export const ProjectRow = memo(function ProjectRow({ name, force, isChosen }: ProjectRowProps): ReactElement {
  const styles = useStyles();
  const session = useSession();
  // The button answers the click at once, though the cell takes a moment.
  const [pending, setPending] = useState<Pick<Project, "force"> | null>(null);
  const shown = pending ? pending.force : force;

  async function toggle(side: "in" | "out"): Promise<void> {
    const request = { force: shown === side ? null : side };
    setPending(request);
    await session.force(name, request.force);
    setPending((latest) => (latest === request ? null : latest));
  }

  return (
    <div className={styles.row}>
      {isChosen ? (
        <CheckmarkCircle16Filled color={tokens.colorBrandForeground1} title="Chosen" />
      ) : (
        <Circle16Regular color={tokens.colorNeutralStroke1} />
      )}
      <span className={styles.name}>{name}</span>
      {(["in", "out"] as const).map((side) => (
        <ToggleButton
          key={side}
          className={styles.button}
          size="small"
          appearance={shown === side ? "primary" : "outline"}
          checked={shown === side}
          aria-label={`Force ${name} ${side}`}
          onClick={() => void toggle(side)}
        >
          {FORCE_WORDS[side]}
        </ToggleButton>
      ))}
    </div>
  );
});
