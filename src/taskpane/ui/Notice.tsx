import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { CheckmarkCircle20Filled } from "@fluentui/react-icons/svg/checkmark-circle";
import { ErrorCircle20Filled } from "@fluentui/react-icons/svg/error-circle";
import { Info20Regular } from "@fluentui/react-icons/svg/info";
import { Warning20Filled } from "@fluentui/react-icons/svg/warning";
import type { ReactElement, ReactNode } from "react";
import { Row, Stack } from "./Stack";

const ICONS = {
  error: <ErrorCircle20Filled color={tokens.colorStatusDangerForeground1} aria-label="Error" />,
  warning: <Warning20Filled color={tokens.colorStatusWarningForeground3} aria-label="Warning" />,
  success: <CheckmarkCircle20Filled color={tokens.colorStatusSuccessForeground1} />,
  info: <Info20Regular color={tokens.colorNeutralForeground3} />,
};

const useStyles = makeStyles({
  notice: {
    display: "grid",
    gridTemplateColumns: "auto minmax(0, 1fr)",
    gap: tokens.spacingHorizontalS,
    padding: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalM}`,
    borderRadius: tokens.borderRadiusMedium,
  },
  error: {
    backgroundColor: tokens.colorStatusDangerBackground1,
    border: `1px solid ${tokens.colorStatusDangerBorder1}`,
  },
  warning: {
    backgroundColor: tokens.colorStatusWarningBackground1,
    border: `1px solid ${tokens.colorStatusWarningBorder1}`,
  },
  success: {
    backgroundColor: tokens.colorStatusSuccessBackground1,
    border: `1px solid ${tokens.colorStatusSuccessBorder1}`,
  },
  info: { backgroundColor: tokens.colorNeutralBackground3, border: `1px solid ${tokens.colorNeutralStroke2}` },
});

interface NoticeProps {
  readonly intent: keyof typeof ICONS;
  readonly title?: string;
  /** Small buttons, under the text. */
  readonly actions?: ReactNode;
  readonly children?: ReactNode;
}

/** A message in a tinted box. Unlike Fluent's MessageBar, it takes long text at 320 px, and an error is an alert. */
export function Notice({ intent, title, actions, children }: NoticeProps): ReactElement {
  const styles = useStyles();
  return (
    <div className={mergeClasses(styles.notice, styles[intent])} role={intent === "error" ? "alert" : undefined}>
      {ICONS[intent]}
      <Stack>
        <div>
          {title && <strong>{title} </strong>}
          {children}
        </div>
        {actions && <Row>{actions}</Row>}
      </Stack>
    </div>
  );
}
