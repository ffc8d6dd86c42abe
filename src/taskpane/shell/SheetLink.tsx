import { Link, makeStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { ResultSheetKey } from "../../report/report";
import { isLive } from "../../workbook/workbook";
import { useSession } from "./session-context";

const useStyles = makeStyles({ link: { alignSelf: "start", padding: "4px 0", fontSize: "inherit" } });

/** Goes to one of our sheets. On a file there is nowhere to go, so it is not shown. */
export function SheetLink({
  sheet,
  children,
}: {
  readonly sheet: ResultSheetKey;
  readonly children: string;
}): ReactElement | null {
  const styles = useStyles();
  const session = useSession();
  if (!isLive(session.workbook)) return null;
  return (
    <Link className={styles.link} onClick={() => void session.showSheet(sheet)}>
      {children}
    </Link>
  );
}
