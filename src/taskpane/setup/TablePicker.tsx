import { Button, Field, Input, makeStyles, tokens } from "@fluentui/react-components";
import { Table20Regular } from "@fluentui/react-icons/svg/table";
import { useState, type FormEvent, type ReactElement } from "react";
import { EditError } from "../../edit/edit-error";
import { parseTypedAddress, tableAt, type FoundTable } from "../../edit/setup/find-table";
import { addressOf, type Area } from "../../workbook/address";
import { isLive, type Workbook } from "../../workbook/workbook";
import { messageOf } from "../message-of";
import { Choice } from "../ui/Choice";
import { ErrorBar } from "../ui/ErrorBar";
import { Hint } from "../ui/Hint";
import { Section } from "../ui/Section";
import { ShortList } from "../ui/ShortList";
import { Stack } from "../ui/Stack";

const useStyles = makeStyles({
  line: { display: "grid", gridTemplateColumns: "minmax(0, 1fr) auto", gap: tokens.spacingHorizontalS },
  button: { minWidth: "64px" },
});

interface TablePickerProps<Table> {
  readonly workbook: Workbook;
  readonly offered: readonly Table[];
  /** Null if the cells are not a table of the kind wanted. */
  readonly understand: (found: FoundTable) => Table | null;
  readonly describe: (table: Table) => string;
  /** What such a table looks like, for when the user points at something else. */
  readonly wanted: string;
  readonly onPick: (table: Table) => void;
}

/** Lets the user point at a table: by selecting it, among those found, or by its address. */
export function TablePicker<Table extends { readonly area: Area }>(props: TablePickerProps<Table>): ReactElement {
  const { workbook, offered, understand, describe, wanted, onPick } = props;
  const styles = useStyles();
  const [address, setAddress] = useState("");
  const [errors, setErrors] = useState<{ selection?: string; address?: string }>({});

  async function pick(source: keyof typeof errors, locate: () => Promise<Area>): Promise<void> {
    try {
      const area = await locate();
      const found = await tableAt(workbook, area);
      const table = found && understand(found);
      if (!table) throw new EditError(`No such table was found at ${addressOf(area)}. ${wanted}`);
      onPick(table);
    } catch (error) {
      setErrors({ [source]: messageOf(error) });
    }
  }

  function pickTyped(event: FormEvent): void {
    event.preventDefault();
    void pick("address", async () => {
      const outline = await workbook.outline();
      return parseTypedAddress(address, outline, offered[0]?.area.sheet ?? outline.sheets[0].name);
    });
  }

  return (
    <>
      {isLive(workbook) && (
        <Stack>
          <Hint>Select the table on its sheet, or any one cell in it.</Hint>
          <Button appearance="primary" onClick={() => void pick("selection", () => workbook.selection())}>
            Use my selection
          </Button>
          <ErrorBar message={errors.selection ?? null} />
        </Stack>
      )}
      <Section title="Found in this workbook" hint={offered.length === 0 ? `Nothing yet. ${wanted}` : undefined}>
        {offered.length > 0 && (
          <ShortList label="Tables found" items={offered} first={4} look="spaced">
            {(table) => (
              <Choice
                icon={<Table20Regular />}
                title={addressOf(table.area)}
                description={describe(table)}
                onClick={() => onPick(table)}
              />
            )}
          </ShortList>
        )}
      </Section>
      <form onSubmit={pickTyped}>
        <Field label="Or type its address" validationMessage={errors.address}>
          <div className={styles.line}>
            <Input value={address} placeholder="Sheet1!B4:G20" onChange={(_, { value }) => setAddress(value)} />
            <Button className={styles.button} type="submit">
              Use
            </Button>
          </div>
        </Field>
      </form>
    </>
  );
}
