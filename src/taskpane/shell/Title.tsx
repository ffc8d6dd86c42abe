import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { OFFICE_MENU_WIDTH } from "../theme";
import { Logo } from "../ui/Logo";
import { Stack } from "../ui/Stack";

const useStyles = makeStyles({
  line: { display: "flex", alignItems: "center", gap: tokens.spacingHorizontalS, paddingRight: OFFICE_MENU_WIDTH },
  title: { ...typographyStyles.subtitle1, margin: 0 },
  text: { margin: 0, color: tokens.colorNeutralForeground2 },
});

/** The product's name, over a sentence. */
export function Title({ children }: { readonly children?: ReactNode }): ReactElement {
  const styles = useStyles();
  return (
    <Stack>
      <div className={styles.line}>
        <Logo size={32} />
        <h1 className={styles.title}>Portfolio Builder</h1>
      </div>
      {children && <p className={styles.text}>{children}</p>}
    </Stack>
  );
}
