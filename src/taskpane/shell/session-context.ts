import { createContext, useContext, useMemo, useSyncExternalStore } from "react";
import type { CellRef } from "../../workbook/address";
import { isLive } from "../../workbook/workbook";
import type { Session } from "../session/session";
import type { SessionState } from "../session/state";

export const SessionContext = createContext<Session | null>(null);

export function useSession(): Session {
  const session = useContext(SessionContext);
  if (!session) throw new Error("No workbook is open.");
  return session;
}

/** Draws again only when the picked value changes, so `pick` must not make a new object. */
export function useSessionState<Value>(pick: (state: SessionState) => Value): Value {
  const session = useSession();
  return useSyncExternalStore(session.subscribe, () => pick(session.getState()));
}

/** Null on a file, where no cell can be selected. */
export function useSelectCell(): ((cell: CellRef) => void) | null {
  const session = useSession();
  return useMemo(() => (isLive(session.workbook) ? (cell) => void session.select(cell) : null), [session]);
}
