import { Link, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { useState, type ReactElement, type ReactNode } from "react";
import { formatNumber } from "../../model/words";

/** Enough to fill any window, and few enough to draw at once. */
const STEP = 100;

const useStyles = makeStyles({
  list: { display: "flex", flexDirection: "column", margin: 0, padding: 0, listStyleType: "none" },
  spaced: { gap: tokens.spacingVerticalS },
  ruled: { "> li": { borderBottom: `1px solid ${tokens.colorNeutralStroke3}` } },
  more: { alignSelf: "flex-start", marginTop: tokens.spacingVerticalXS, padding: "2px 0" },
});

interface ShortListProps<Item> {
  readonly label: string;
  readonly items: readonly Item[];
  /** How many to show until the user asks for more. */
  readonly first: number;
  readonly look?: "spaced" | "ruled";
  readonly children: (item: Item, index: number) => ReactNode;
}

/** A list that stays quick and short however many items there are. */
export function ShortList<Item>({ label, items, first, look, children }: ShortListProps<Item>): ReactElement {
  const styles = useStyles();
  const [most, setMost] = useState(first);
  // One more item takes no more room than the link to it would.
  const shown = items.length <= most + 1 ? items : items.slice(0, most);
  const left = items.length - shown.length;
  return (
    <div>
      <ul className={mergeClasses(styles.list, look && styles[look])} aria-label={label}>
        {shown.map((item, index) => (
          <li key={index}>{children(item, index)}</li>
        ))}
      </ul>
      {items.length > first + 1 && (
        <Link className={styles.more} onClick={() => setMost(left > 0 ? most + STEP : first)}>
          {describeMore(left)}
        </Link>
      )}
    </div>
  );
}

function describeMore(left: number): string {
  if (left === 0) return "Show fewer";
  return left <= STEP + 1 ? `Show ${left} more` : `Show ${STEP} more of ${formatNumber(left)}`;
}
