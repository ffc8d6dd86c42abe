import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { ErrorBar } from "../ui/ErrorBar";
import { Page } from "./Page";
import { Title } from "./Title";

export function Failure({ message }: { readonly message: string }): ReactElement {
  const reload = (
    <Button size="small" onClick={() => location.reload()}>
      Reload
    </Button>
  );
  return (
    <Page>
      <Title />
      <ErrorBar title="The pane cannot go on." message={message} actions={reload} />
    </Page>
  );
}
