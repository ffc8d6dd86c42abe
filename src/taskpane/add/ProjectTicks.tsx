import { makeStyles, tokens } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { TickField } from "../forms/TickField";
import { Hint } from "../ui/Hint";
import { FEW_PROJECTS, matchesSearch, ProjectSearch } from "../ui/ProjectSearch";
import { ShortList } from "../ui/ShortList";

const useStyles = makeStyles({
  group: {
    display: "flex",
    flexDirection: "column",
    gap: tokens.spacingVerticalXS,
    minWidth: 0,
    margin: 0,
    padding: 0,
    border: "none",
  },
  legend: { padding: `0 0 ${tokens.spacingVerticalXS}` },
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
  const shown = names.filter((name) => matchesSearch(name, sought));
  const tick = (name: string, isTicked: boolean): void =>
    onChange(isTicked ? [...ticked, name] : ticked.filter((other) => other !== name));
  return (
    <fieldset className={styles.group}>
      <legend className={styles.legend}>{label}</legend>
      {names.length > FEW_PROJECTS && <ProjectSearch value={sought} onChange={setSought} />}
      {shown.length === 0 && <Hint>No project has that in its name.</Hint>}
      <ShortList label={label} items={shown} first={30}>
        {(name) => (
          <TickField label={name} isTicked={ticked.includes(name)} onChange={(isTicked) => tick(name, isTicked)} />
        )}
      </ShortList>
    </fieldset>
  );
}
