import { makeStyles, Tab, TabList, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { OFFICE_MENU_WIDTH } from "../theme";

const useStyles = makeStyles({
  tabs: {
    padding: `0 ${OFFICE_MENU_WIDTH} 0 ${tokens.spacingHorizontalS}`,
    columnGap: tokens.spacingHorizontalS,
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
});

interface TabsProps<Name> {
  readonly names: readonly Name[];
  readonly selected: Name;
  readonly onSelect: (name: Name) => void;
}

export function Tabs<Name extends string>({ names, selected, onSelect }: TabsProps<Name>): ReactElement {
  return (
    <TabList
      className={useStyles().tabs}
      size="small"
      selectedValue={selected}
      selectTabOnFocus
      onTabSelect={(_, { value }) => onSelect(value as Name)}
    >
      {names.map((name) => (
        <Tab key={name} value={name}>
          {name}
        </Tab>
      ))}
    </TabList>
  );
}
