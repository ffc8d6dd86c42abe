import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { MARGIN, PAGE_WIDTH } from "../theme";

const useStyles = makeStyles({
  bar: {
    position: "relative",
    padding: `${tokens.spacingVerticalSNudge} max(${MARGIN}, (100% - ${PAGE_WIDTH}) / 2 + ${MARGIN})`,
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground2,
  },
});

/** The strip along the bottom of the pane. */
export function Bar({ children }: { readonly children: ReactNode }): ReactElement {
  return <div className={useStyles().bar}>{children}</div>;
}
