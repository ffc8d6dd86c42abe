import { Link, makeStyles, tokens } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { understandTable, type TableShape, type UserTable } from "../../edit/setup/user-table";
import { counted, listNames } from "../../model/words";
import { addressOf } from "../../workbook/address";
import { Pair } from "../forms/Pair";
import { optionsOf, SelectField } from "../forms/SelectField";
import { ErrorBar } from "../ui/ErrorBar";
import { Hint } from "../ui/Hint";
import { Row } from "../ui/Stack";

const useStyles = makeStyles({
  card: {
    display: "flex",
    flexDirection: "column",
    gap: tokens.spacingVerticalXS,
    padding: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalM}`,
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground3,
    overflowWrap: "anywhere",
  },
});

const DIRECTIONS = optionsOf({ rows: "Rows", columns: "Columns" });
const HEADING_LINES = optionsOf({ one: "One line", two: "Two lines" });

interface TableCardProps {
  readonly table: UserTable;
  readonly onReshape: (table: UserTable) => void;
  readonly onPickAnother: () => void;
}

/** The first and the last name show at a glance whether the table was cut in the right places. */
function describeProjects({ projects }: UserTable): string {
  return projects.length > 3 ? `From ${projects[0]} to ${projects[projects.length - 1]}` : listNames(projects);
}

function ShapeFields({ table, onReshape }: Omit<TableCardProps, "onPickAnother">): ReactElement {
  const { found, shape, columns } = table;
  const [error, setError] = useState<string | null>(null);
  function reshape(wanted: TableShape): void {
    const reshaped = understandTable(found, wanted);
    setError(reshaped ? null : "Read that way, the table has no projects.");
    if (reshaped) onReshape(reshaped);
  }
  return (
    <>
      <SelectField
        label="Project names"
        value={String(shape.projectPosition)}
        options={columns.map(({ position, heading }) => ({
          value: String(position),
          label: heading || "The first column",
        }))}
        onChange={(position) => reshape({ ...shape, projectPosition: Number(position) })}
      />
      <Pair>
        <SelectField
          label="Projects are in"
          value={shape.onItsSide ? "columns" : "rows"}
          options={DIRECTIONS}
          onChange={(direction) => reshape({ onItsSide: direction === "columns" })}
        />
        <SelectField
          label="Headings take"
          value={shape.headingRows === 2 ? "two" : "one"}
          options={HEADING_LINES}
          onChange={(lines) => reshape({ onItsSide: shape.onItsSide, headingRows: lines === "two" ? 2 : 1 })}
        />
      </Pair>
      <ErrorBar message={error} />
    </>
  );
}

/** Which cells were taken for the table, and the ways to correct that. */
export function TableCard({ table, onReshape, onPickAnother }: TableCardProps): ReactElement {
  const [isAdjusting, setIsAdjusting] = useState(false);
  return (
    <div className={useStyles().card}>
      <div>
        <strong>{counted(table.projects.length, "project")}</strong> in {addressOf(table.area)}
        <Hint>{describeProjects(table)}</Hint>
      </div>
      <Row gap="large">
        <Link onClick={onPickAnother}>Another table</Link>
        <Link aria-expanded={isAdjusting} onClick={() => setIsAdjusting(!isAdjusting)}>
          Names and layout
        </Link>
      </Row>
      {isAdjusting && <ShapeFields table={table} onReshape={onReshape} />}
    </div>
  );
}
