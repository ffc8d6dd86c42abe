import { useMemo, useState, type ReactElement } from "react";
import { setupChanges, type Setup } from "../../edit/setup/setup";
import { isLikelyProjectTable, projectTablesAmong, understandTable, type UserTable } from "../../edit/setup/user-table";
import { counted, listNames } from "../../model/words";
import type { EditPanelProps } from "../panel";
import { ErrorBar } from "../ui/ErrorBar";
import { Panel } from "../ui/Panel";
import { Progress } from "../ui/Progress";
import { SETUP_TITLE, SetupForm } from "./SetupForm";
import { TablePicker } from "./TablePicker";
import { useTables, type Tables } from "./use-tables";

function describe({ projects, columns }: UserTable): string {
  const headings = columns.map(({ heading }) => heading).filter((heading) => heading !== "");
  return `${counted(projects.length, "project")}: ${listNames(headings, 4)}`;
}

/** The selected table if it looks like a list of projects, else the likeliest in the workbook. */
function firstGuess({ selected }: Tables, offered: readonly UserTable[]): UserTable | null {
  return (
    [selected && understandTable(selected), ...offered].find((table) => table && isLikelyProjectTable(table)) ?? null
  );
}

function SetupSteps({
  tables,
  workbook,
  model,
  onApply,
  onClose,
}: EditPanelProps & { readonly tables: Tables }): ReactElement {
  const offered = useMemo(() => projectTablesAmong(tables.onSheets), [tables]);
  const [table, setTable] = useState(() => firstGuess(tables, offered));
  const [isPicking, setIsPicking] = useState(false);

  async function finish(setup: Setup): Promise<void> {
    await onApply(setupChanges(await workbook.outline(), setup));
    onClose();
  }

  function pick(picked: UserTable): void {
    setTable(picked);
    setIsPicking(false);
  }

  if (table && !isPicking) {
    return (
      <SetupForm
        table={table}
        tables={tables}
        model={model}
        onReshape={setTable}
        onPickAnother={() => setIsPicking(true)}
        onSubmit={finish}
        onBack={onClose}
      />
    );
  }
  return (
    <Panel title="Where are your projects?" onBack={table ? () => setIsPicking(false) : onClose}>
      <ErrorBar message={tables.error} />
      <TablePicker
        workbook={workbook}
        offered={offered}
        understand={understandTable}
        describe={describe}
        wanted="A list of projects has a line of headings, and a row or a column for each project."
        onPick={pick}
      />
    </Panel>
  );
}

/** From a table of the user's to a model: shows what was guessed, and lets them correct it. */
export function SetupPanel(props: EditPanelProps): ReactElement {
  const tables = useTables(props.workbook);
  if (tables) return <SetupSteps {...props} tables={tables} />;
  return (
    <Panel title={SETUP_TITLE} onBack={props.onClose}>
      <Progress label="Looking for your table…" />
    </Panel>
  );
}
