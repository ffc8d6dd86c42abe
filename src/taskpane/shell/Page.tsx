import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { MARGIN } from "../theme";
import { Stack } from "../ui/Stack";

const useStyles = makeStyles({
  page: { position: "relative", display: "flex", height: "100%", overflowY: "auto" },
  content: {
    boxSizing: "border-box",
    width: "100%",
    maxWidth: "480px",
    // In the middle of a window that has room to spare.
    margin: "0 auto auto",
    padding: `max(${tokens.spacingVerticalL}, min(50vh - 320px, 50vw - 240px)) ${MARGIN} ${tokens.spacingVerticalL}`,
  },
});

/** One narrow column that scrolls. */
export function Page({ children }: { readonly children: ReactNode }): ReactElement {
  const styles = useStyles();
  return (
    <div className={styles.page}>
      <div className={styles.content}>
        <Stack gap="large">{children}</Stack>
      </div>
    </div>
  );
}
