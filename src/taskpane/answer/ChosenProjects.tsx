import { makeStyles, tokens } from "@fluentui/react-components";
import { Checkmark16Regular } from "@fluentui/react-icons/svg/checkmark";
import type { ReactElement } from "react";
import { Section } from "../ui/Section";
import { ShortList } from "../ui/ShortList";

const useStyles = makeStyles({
  project: {
    display: "grid",
    gridTemplateColumns: "auto minmax(0, 1fr)",
    gap: tokens.spacingHorizontalS,
    padding: "1px 0",
    "> svg": { marginTop: "2px", color: tokens.colorBrandForeground1 },
  },
});

export function ChosenProjects({ names }: { readonly names: readonly string[] }): ReactElement {
  const styles = useStyles();
  return (
    <Section title="Projects to run" hint={names.length === 0 ? "None." : undefined}>
      <ShortList label="Projects to run" items={names} first={10}>
        {(name) => (
          <div className={styles.project}>
            <Checkmark16Regular />
            {name}
          </div>
        )}
      </ShortList>
    </Section>
  );
}
