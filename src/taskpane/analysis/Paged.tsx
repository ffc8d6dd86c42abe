import { Button } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { formatNumber } from "../../model/words";
import { Row } from "../ui/Stack";

const MORE_AT_ONCE = 50;

interface PagedProps<Item> {
  readonly items: readonly Item[];
  /** How many to show at first. */
  readonly first: number;
  readonly children: (shown: readonly Item[]) => ReactElement;
}

/** The first few of a long list, and a button for more. */
export function Paged<Item>({ items, first, children }: PagedProps<Item>): ReactElement {
  const [count, setCount] = useState(first);
  const hidden = items.length - count;
  return (
    <>
      {children(items.slice(0, count))}
      {items.length > first && (
        <Row>
          <Button size="small" onClick={() => setCount(hidden > 0 ? count + MORE_AT_ONCE : first)}>
            {hidden > 0 ? `Show more (${formatNumber(hidden)} left)` : "Show fewer"}
          </Button>
        </Row>
      )}
    </>
  );
}
