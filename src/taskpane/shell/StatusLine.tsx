import { makeStyles, ProgressBar, tokens, typographyStyles } from "@fluentui/react-components";
import { ArrowSync16Regular } from "@fluentui/react-icons/svg/arrow-sync";
import { CheckmarkCircle16Filled } from "@fluentui/react-icons/svg/checkmark-circle";
import { Info16Regular } from "@fluentui/react-icons/svg/info";
import { Warning16Filled } from "@fluentui/react-icons/svg/warning";
import { useEffect, useState, type ReactElement } from "react";
import { formatNumber } from "../../model/words";
import { describeRecommendation } from "../../report/verdict";
import type { Run } from "../session/state";
import { describeSearch, statusOf, type Status } from "../session/status";
import { Unseen } from "../ui/Unseen";
import { SheetLink } from "./SheetLink";
import { useSessionState } from "./session-context";

const ICONS: Record<Status["tone"], ReactElement> = {
  busy: <ArrowSync16Regular color={tokens.colorNeutralForeground3} />,
  good: <CheckmarkCircle16Filled color={tokens.colorStatusSuccessForeground1} />,
  warning: <Warning16Filled color={tokens.colorStatusWarningForeground3} />,
  quiet: <Info16Regular color={tokens.colorNeutralForeground3} />,
};

const useStyles = makeStyles({
  line: {
    ...typographyStyles.caption1,
    display: "grid",
    gridTemplateColumns: "auto minmax(0, 1fr) auto",
    alignItems: "center",
    columnGap: tokens.spacingHorizontalSNudge,
    minHeight: "24px",
    fontVariantNumeric: "tabular-nums",
  },
  search: { gridColumn: "2 / 4", paddingBottom: tokens.spacingVerticalXS, fontWeight: tokens.fontWeightSemibold },
  progress: { position: "absolute", top: "-1px", left: 0 },
});

/** Screen readers hear each new status and, once it is written, the answer. */
export function StatusLine(): ReactElement {
  const styles = useStyles();
  const state = useSessionState((whole) => whole);
  const { tone, text } = statusOf(state);
  const { answer, run } = state;
  return (
    <div className={styles.line}>
      {tone === "busy" && <LateProgressBar />}
      {ICONS[tone]}
      <span role="status">
        <span>{text}</span>
        {tone === "good" && answer && <Unseen>. {describeRecommendation(answer.model.problem, answer.result)}</Unseen>}
      </span>
      {tone === "good" && <SheetLink sheet="summary">Go to Summary</SheetLink>}
      {run?.inputs && <Search run={run} timeLimitSeconds={run.inputs.model.settings.timeLimitSeconds} />}
    </div>
  );
}

/** Most recalculations end sooner than this, and the bar would only flicker. */
const MILLISECONDS_TO_BAR = 1_000;

function LateProgressBar(): ReactElement | null {
  const styles = useStyles();
  const [isDue, setIsDue] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setIsDue(true), MILLISECONDS_TO_BAR);
    return () => clearTimeout(timer);
  }, []);
  return isDue ? <ProgressBar className={styles.progress} shape="square" aria-label="Working" /> : null;
}

/** Shown only once a solve has lasted long enough to be watched. */
function Search({
  run,
  timeLimitSeconds,
}: {
  readonly run: Run;
  readonly timeLimitSeconds: number;
}): ReactElement | null {
  const styles = useStyles();
  const [now, setNow] = useState(run.startedAt);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 250);
    return () => clearInterval(timer);
  }, []);
  if (now <= run.startedAt) return null;
  return (
    <>
      <span>
        {Math.floor((now - run.startedAt) / 1000)} s of {formatNumber(timeLimitSeconds)} s
      </span>
      <span className={styles.search}>{describeSearch(run)}</span>
    </>
  );
}
