import { Link } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { counted } from "../../model/words";
import { currentInputs } from "../session/state";
import { useSessionState } from "../shell/session-context";
import { Notice } from "../ui/Notice";
import { Section } from "../ui/Section";
import { NoteList } from "./NoteList";

interface WarningsProps {
  /** Several warnings take one line until they are asked for, so that the answer under them stays in view. */
  readonly isFolded?: boolean;
}

/** From reading the model and from writing the results. With problems, they are listed among those instead. */
export function Warnings({ isFolded = false }: WarningsProps): ReactElement | null {
  const model = useSessionState((state) => currentInputs(state)?.model);
  const writing = useSessionState((state) => state.writing);
  const [isOpen, setIsOpen] = useState(false);
  const warnings = [...(writing.kind === "done" ? writing.notes : []), ...(model?.warnings ?? [])];
  if (warnings.length === 0) return null;
  const title = counted(warnings.length, "warning");
  const list = <NoteList warnings={warnings} />;
  if (!isFolded || warnings.length === 1) return <Section title={title}>{list}</Section>;
  return (
    <>
      <Notice intent="warning" title={`${title}.`}>
        <Link inline aria-expanded={isOpen} onClick={() => setIsOpen(!isOpen)}>
          {isOpen ? "Hide them" : "Show them"}
        </Link>
      </Notice>
      {isOpen && list}
    </>
  );
}
