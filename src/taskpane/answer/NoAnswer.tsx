import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { DataBarVerticalAscending24Regular } from "@fluentui/react-icons/svg/data-bar-vertical-ascending";
import type { ReactElement } from "react";
import { counted } from "../../model/words";
import { currentInputs } from "../session/state";
import { useSessionState } from "../shell/session-context";

const useStyles = makeStyles({
  empty: { padding: `12vh ${tokens.spacingHorizontalL} 0`, textAlign: "center", color: tokens.colorNeutralForeground2 },
  icon: { width: "40px", height: "40px", color: tokens.colorBrandForeground1 },
  title: {
    ...typographyStyles.subtitle2,
    margin: `${tokens.spacingVerticalXS} 0`,
    color: tokens.colorNeutralForeground1,
  },
});

export function NoAnswer(): ReactElement | null {
  const styles = useStyles();
  const model = useSessionState((state) => currentInputs(state)?.model);
  const isRunning = useSessionState(({ run }) => run !== null);
  if (!model) return null;
  const projects = counted(model.problem.projects.length, "project");
  return (
    <div className={styles.empty}>
      <DataBarVerticalAscending24Regular className={styles.icon} />
      <h2 className={styles.title}>{isRunning ? "Searching" : "No answer yet"}</h2>
      {isRunning ? "Cancel keeps the best so far." : `Press Solve to rank the portfolios of your ${projects}.`}
    </div>
  );
}
