import { useEffect, type ReactElement } from "react";
import type { Session } from "../session/session";
import { SessionContext } from "./session-context";
import { Workspace } from "./Workspace";

export function ExcelApp({ session }: { readonly session: Session }): ReactElement {
  useEffect(() => {
    const refresh = (): void => void session.refresh();
    window.addEventListener("focus", refresh);
    return () => window.removeEventListener("focus", refresh);
  }, [session]);
  return (
    <SessionContext.Provider value={session}>
      <Workspace />
    </SessionContext.Provider>
  );
}
