import { FluentProvider, makeStyles, tokens } from "@fluentui/react-components";
import { useEffect, useReducer, type ReactElement, type ReactNode } from "react";
import { DARK_THEME, LIGHT_THEME } from "../theme";
import { useMedia } from "../ui/use-media";
import { ErrorBoundary } from "./ErrorBoundary";

const useStyles = makeStyles({
  // A name may be one very long word.
  page: {
    position: "fixed",
    inset: 0,
    backgroundColor: tokens.colorNeutralBackground1,
    overflowWrap: "anywhere",
    "& strong": { fontWeight: tokens.fontWeightSemibold },
  },
});

interface FrameProps {
  /** Gives null where Office does not say, and is left out where there is no Office. */
  readonly isOfficeDark?: () => boolean | null;
  readonly children: ReactNode;
}

/** Fills the window, in Office's theme or else the system's. */
export function Frame({ isOfficeDark, children }: FrameProps): ReactElement {
  const styles = useStyles();
  const isSystemDark = useMedia("(prefers-color-scheme: dark)");
  const isDark = isOfficeDark?.() ?? isSystemDark;

  // Excel raises no event when its theme changes, so ask again whenever the user comes back.
  const [, askAgain] = useReducer((times: number) => times + 1, 0);
  useEffect(() => {
    window.addEventListener("focus", askAgain);
    return () => window.removeEventListener("focus", askAgain);
  }, []);

  useEffect(() => {
    document.documentElement.style.colorScheme = isDark ? "dark" : "light";
  }, [isDark]);

  return (
    <FluentProvider theme={isDark ? DARK_THEME : LIGHT_THEME}>
      <main className={styles.page}>
        <ErrorBoundary>{children}</ErrorBoundary>
      </main>
    </FluentProvider>
  );
}
