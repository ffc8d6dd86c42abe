import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

const useStyles = makeStyles({
  hint: { ...typographyStyles.caption1, margin: 0, color: tokens.colorNeutralForeground3 },
});

/** A small, quiet paragraph. */
export function Hint({ children }: { readonly children: ReactNode }): ReactElement {
  return <p className={useStyles().hint}>{children}</p>;
}
