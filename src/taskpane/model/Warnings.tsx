import type { ReactElement } from "react";
import { counted } from "../../model/words";
import { currentInputs } from "../session/state";
import { useSessionState } from "../shell/session-context";
import { Section } from "../ui/Section";
import { NoteList } from "./NoteList";

/** From reading the model and from writing the results. With problems, they are listed among those instead. */
export function Warnings(): ReactElement | null {
  const model = useSessionState((state) => currentInputs(state)?.model);
  const writing = useSessionState((state) => state.writing);
  const warnings = [...(writing.kind === "done" ? writing.notes : []), ...(model?.warnings ?? [])];
  if (warnings.length === 0) return null;
  return (
    <Section title={counted(warnings.length, "warning")}>
      <NoteList warnings={warnings} />
    </Section>
  );
}
