import { useEffect, useRef, type ReactElement } from "react";
import { counted } from "../../model/words";
import type { Note } from "../../read/model";
import { useSelectCell, useSessionState } from "../shell/session-context";
import { CellLink } from "../ui/CellLink";
import { Notice } from "../ui/Notice";
import { Section } from "../ui/Section";
import { NoteList } from "./NoteList";

/** What stands in the way of solving, if anything does. */
export function Problems(): ReactElement | null {
  const reading = useSessionState((state) => state.reading);
  if (reading?.kind !== "problems") return null;
  return reading.isEmpty ? <NextStep note={reading.problems[0]} /> : <ProblemList {...reading} />;
}

interface ProblemListProps {
  readonly problems: readonly Note[];
  readonly warnings: readonly Note[];
}

function ProblemList({ problems, warnings }: ProblemListProps): ReactElement {
  const canSelect = useSelectCell() !== null;
  const top = useRef<HTMLDivElement>(null);
  useEffect(() => {
    top.current?.closest("[tabindex]")?.scrollTo(0, 0);
  }, []);
  const hint = canSelect ? "Click an address to go to its cell." : "Edit the file, then open it again.";
  return (
    <div ref={top}>
      <Section title={`${counted(problems.length, "problem")} to fix`} hint={hint}>
        <NoteList problems={problems} warnings={warnings} />
      </Section>
    </div>
  );
}

/** A blank model is no mistake. */
function NextStep({ note }: { readonly note: Note }): ReactElement {
  const onSelect = useSelectCell();
  const link = onSelect && note.cell && (
    <CellLink cell={note.cell} onSelect={onSelect}>
      Go to the first project
    </CellLink>
  );
  return (
    <Notice intent="info" title="The model is empty." actions={link}>
      {onSelect
        ? "Next, type your projects in the project table, then a budget in the limits."
        : "Download it, type your projects and a budget in a spreadsheet program, then open it here."}
    </Notice>
  );
}
