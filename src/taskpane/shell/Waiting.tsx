import type { ReactElement } from "react";
import { Progress } from "../ui/Progress";
import { Page } from "./Page";
import { Title } from "./Title";

export function Waiting({ label }: { readonly label: string }): ReactElement {
  return (
    <Page>
      <Title />
      <Progress label={label} />
    </Page>
  );
}
