import { Button } from "@fluentui/react-components";
import { Table20Regular } from "@fluentui/react-icons/svg/table";
import { useState, type ReactElement } from "react";
import type { ExampleName } from "../../examples/examples";
import { Alerts } from "../shell/Alerts";
import { Page } from "../shell/Page";
import { useSession } from "../shell/session-context";
import { Title } from "../shell/Title";
import { Hint } from "../ui/Hint";
import { Progress } from "../ui/Progress";
import { Stack } from "../ui/Stack";
import { Examples } from "./Examples";

/** The first screen in a workbook that has no model. */
export function Welcome({ onSetUp }: { readonly onSetUp: () => void }): ReactElement {
  const session = useSession();
  const [isAdding, setIsAdding] = useState(false);

  async function add(name: ExampleName): Promise<void> {
    setIsAdding(true);
    await session.addExample(name);
    setIsAdding(false);
  }

  return (
    <Page>
      <Title>Choose the best set of projects when they share costs and affect each other.</Title>
      <Alerts />
      <Stack>
        <Button appearance="primary" icon={<Table20Regular />} disabledFocusable={isAdding} onClick={onSetUp}>
          Set up from my table
        </Button>
        <Hint>This workbook has no model yet. Your project list is used where it stands.</Hint>
      </Stack>
      <Examples disabled={isAdding} onChoose={(name) => void add(name)} />
      {isAdding && <Progress label="Adding the sheets…" />}
    </Page>
  );
}
