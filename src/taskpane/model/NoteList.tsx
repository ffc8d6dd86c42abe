import { makeStyles, tokens } from "@fluentui/react-components";
import { ErrorCircle16Filled } from "@fluentui/react-icons/svg/error-circle";
import { Warning16Filled } from "@fluentui/react-icons/svg/warning";
import type { ReactElement } from "react";
import type { Note } from "../../read/model";
import { addressOf } from "../../workbook/address";
import { useSelectCell } from "../shell/session-context";
import { CellLink } from "../ui/CellLink";
import { ShortList } from "../ui/ShortList";

const ICONS = {
  problem: <ErrorCircle16Filled color={tokens.colorStatusDangerForeground1} aria-label="Problem" />,
  warning: <Warning16Filled color={tokens.colorStatusWarningForeground3} aria-label="Warning" />,
};

const useStyles = makeStyles({
  note: {
    display: "grid",
    gridTemplateColumns: "auto minmax(0, 1fr)",
    gap: tokens.spacingHorizontalS,
    "> svg": { marginTop: "2px" },
  },
});

interface NoteListProps {
  readonly problems?: readonly Note[];
  readonly warnings: readonly Note[];
}

export function NoteList({ problems = [], warnings }: NoteListProps): ReactElement {
  const styles = useStyles();
  const label = problems.length > 0 ? "Problems and warnings" : "Warnings";
  return (
    <ShortList label={label} items={[...problems, ...warnings]} first={problems.length > 0 ? 20 : 3} look="spaced">
      {(note, index) => (
        <div className={styles.note}>
          {ICONS[index < problems.length ? "problem" : "warning"]}
          <NoteText note={note} />
        </div>
      )}
    </ShortList>
  );
}

/** The message, with its cell's address turned into a link where it stands. */
function NoteText({ note: { cell, message } }: { readonly note: Note }): ReactElement {
  const onSelect = useSelectCell();
  if (cell === null || onSelect === null) return <span>{message}</span>;
  const address = addressOf(cell);
  const start = message.indexOf(address);
  // The address may be the start of a range, or of a longer address.
  const end =
    start + address.length + (/^\d*(:[A-Z]+\d+)?/.exec(message.slice(start + address.length))?.[0].length ?? 0);
  if (start < 0)
    return (
      <span>
        {message} <CellLink cell={cell} onSelect={onSelect} />
      </span>
    );
  return (
    <span>
      {message.slice(0, start)}
      <CellLink cell={cell} onSelect={onSelect}>
        {message.slice(start, end)}
      </CellLink>
      {message.slice(end)}
    </span>
  );
}
