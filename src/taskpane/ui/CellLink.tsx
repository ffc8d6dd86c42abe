import { Link, makeStyles } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { addressOf, type CellRef } from "../../workbook/address";

const useStyles = makeStyles({ link: { fontSize: "inherit", overflowWrap: "anywhere" } });

interface CellLinkProps {
  readonly cell: CellRef;
  /** Null on a file, where no cell can be selected: the link is then plain text. */
  readonly onSelect: ((cell: CellRef) => void) | null;
  /** Not within a sentence, so it needs no underline. */
  readonly standsAlone?: boolean;
  /** The cell's address if left out. */
  readonly children?: ReactNode;
}

export function CellLink({ cell, onSelect, standsAlone, children = addressOf(cell) }: CellLinkProps): ReactElement {
  const styles = useStyles();
  if (onSelect === null) return <span>{children}</span>;
  return (
    // A button would not wrap with the words around it.
    <Link
      as="span"
      inline={!standsAlone}
      className={styles.link}
      title={`Select ${addressOf(cell)}`}
      onClick={() => onSelect(cell)}
    >
      {children}
    </Link>
  );
}
