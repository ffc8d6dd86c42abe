import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { Paged } from "./Paged";

const useStyles = makeStyles({
  table: {
    ...typographyStyles.caption1,
    width: "100%",
    borderCollapse: "collapse",
    fontVariantNumeric: "tabular-nums",
    "& th, & td": {
      padding: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalXS}`,
      borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
      textAlign: "right",
      fontWeight: "inherit",
      overflowWrap: "normal",
    },
    "& th:first-child": { textAlign: "left", overflowWrap: "anywhere", width: "45%" },
  },
  headings: { color: tokens.colorNeutralForeground3, verticalAlign: "bottom" },
  marked: { fontWeight: tokens.fontWeightSemibold, backgroundColor: tokens.colorNeutralBackground3 },
});

interface FigureRow {
  readonly name: ReactNode;
  readonly figures: readonly string[];
  readonly isMarked?: boolean;
}

interface FigureTableProps {
  readonly label: string;
  /** The first is that of the names. */
  readonly headings: readonly string[];
  readonly rows: readonly FigureRow[];
  readonly first: number;
}

/** A narrow table: a name and a few figures to a row. */
export function FigureTable({ label, headings, rows, first }: FigureTableProps): ReactElement {
  const styles = useStyles();
  return (
    <Paged items={rows} first={first}>
      {(shown) => (
        <table className={styles.table} aria-label={label}>
          <thead>
            <tr className={styles.headings}>
              {headings.map((heading, column) => (
                <th key={column} scope="col">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map(({ name, figures, isMarked }, row) => (
              <tr key={row} className={mergeClasses(isMarked && styles.marked)}>
                <th scope="row">{name}</th>
                {figures.map((figure, column) => (
                  <td key={column}>{figure}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </Paged>
  );
}
