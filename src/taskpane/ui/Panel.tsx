import { Button, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { ArrowLeft20Regular } from "@fluentui/react-icons/svg/arrow-left";
import { useEffect, useRef, type ReactElement, type ReactNode } from "react";
import { MARGIN, OFFICE_MENU_WIDTH } from "../theme";
import { Stack } from "./Stack";

const useStyles = makeStyles({
  panel: { display: "flex", flexDirection: "column", height: "100%", maxWidth: "720px", margin: "0 auto" },
  header: {
    display: "flex",
    alignItems: "center",
    gap: tokens.spacingHorizontalXS,
    padding: `${tokens.spacingVerticalXS} ${OFFICE_MENU_WIDTH} ${tokens.spacingVerticalXS} ${tokens.spacingHorizontalS}`,
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  title: { ...typographyStyles.subtitle2, margin: 0, outlineStyle: "none" },
  body: { position: "relative", flexGrow: 1, overflowY: "auto", padding: `${tokens.spacingVerticalM} ${MARGIN}` },
  footer: {
    display: "flex",
    flexWrap: "wrap",
    gap: tokens.spacingHorizontalS,
    padding: `${tokens.spacingVerticalS} ${MARGIN}`,
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
  },
});

interface PanelProps {
  readonly title: string;
  readonly onBack: () => void;
  /** Buttons that stay in view under the scrolling body. */
  readonly footer?: ReactNode;
  readonly children: ReactNode;
}

/** A page behind the main view. Its title takes the focus whenever it changes, so that a screen reader reads it. */
export function Panel({ title, onBack, footer, children }: PanelProps): ReactElement {
  const styles = useStyles();
  const heading = useRef<HTMLHeadingElement>(null);
  const body = useRef<HTMLDivElement>(null);
  useEffect(() => {
    heading.current?.focus();
    body.current?.scrollTo(0, 0);
  }, [title]);
  return (
    <div className={styles.panel}>
      <div className={styles.header}>
        <Button appearance="subtle" icon={<ArrowLeft20Regular />} aria-label="Back" title="Back" onClick={onBack} />
        <h1 className={styles.title} ref={heading} tabIndex={-1}>
          {title}
        </h1>
      </div>
      <div className={styles.body} ref={body} role="group" aria-label={title} tabIndex={0}>
        <Stack gap="large">{children}</Stack>
      </div>
      {footer && <div className={styles.footer}>{footer}</div>}
    </div>
  );
}
