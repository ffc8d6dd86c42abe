import { Checkbox, Input, makeStyles, tokens } from "@fluentui/react-components";
import { Search16Regular } from "@fluentui/react-icons/svg/search";
import { useState, type ReactElement } from "react";
import { looseKey } from "../../read/labels";
import { Hint } from "../ui/Hint";
import { ShortList } from "../ui/ShortList";

/** A longer list gets a search box. */
const LONGEST_TO_SCAN = 12;

const useStyles = makeStyles({
  group: { display: "flex", flexDirection: "column", minWidth: 0, margin: 0, padding: 0, border: "none" },
  legend: { padding: `0 0 ${tokens.spacingVerticalXS}` },
  search: { marginBottom: tokens.spacingVerticalXS },
  tick: { marginLeft: `calc(-1 * ${tokens.spacingHorizontalS})`, overflowWrap: "anywhere" },
});

interface ProjectTicksProps {
  readonly label: string;
  readonly names: readonly string[];
  readonly ticked: readonly string[];
  readonly onChange: (ticked: readonly string[]) => void;
}

export function ProjectTicks({ label, names, ticked, onChange }: ProjectTicksProps): ReactElement {
  const styles = useStyles();
  const [sought, setSought] = useState("");
  const shown = names.filter((name) => looseKey(name).includes(looseKey(sought)));
  const tick = (name: string, isTicked: boolean): void =>
    onChange(isTicked ? [...ticked, name] : ticked.filter((other) => other !== name));
  return (
    <fieldset className={styles.group}>
      <legend className={styles.legend}>{label}</legend>
      {names.length > LONGEST_TO_SCAN && (
        <Input
          className={styles.search}
          type="search"
          aria-label="Find a project"
          placeholder="Find a project"
          contentBefore={<Search16Regular />}
          value={sought}
          onChange={(_, { value }) => setSought(value)}
          onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
        />
      )}
      {shown.length === 0 && <Hint>No project has that in its name.</Hint>}
      <ShortList label={label} items={shown} first={30}>
        {(name) => (
          <Checkbox
            className={styles.tick}
            label={name}
            checked={ticked.includes(name)}
            onChange={(_, { checked }) => tick(name, checked === true)}
          />
        )}
      </ShortList>
    </fieldset>
  );
}
