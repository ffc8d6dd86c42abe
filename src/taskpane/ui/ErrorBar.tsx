import { makeStyles, tokens } from "@fluentui/react-components";
import { useEffect, useRef, type ReactElement, type ReactNode } from "react";
import { Notice } from "./Notice";

const useStyles = makeStyles({ bar: { scrollMargin: tokens.spacingVerticalM } });

interface ErrorBarProps {
  /** Null shows nothing. */
  readonly message: string | null;
  readonly title?: string;
  readonly actions?: ReactNode;
}

/** Scrolls itself into view, as the pane may be only a few lines high. */
export function ErrorBar({ message, title, actions }: ErrorBarProps): ReactElement | null {
  const styles = useStyles();
  const bar = useRef<HTMLDivElement>(null);
  useEffect(() => {
    bar.current?.scrollIntoView({ block: "nearest" });
  }, [message]);
  if (message === null) return null;
  return (
    <div className={styles.bar} ref={bar}>
      <Notice intent="error" title={title} actions={actions}>
        {message}
      </Notice>
    </div>
  );
}
