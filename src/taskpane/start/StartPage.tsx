import { Button } from "@fluentui/react-components";
import { FolderOpen20Regular } from "@fluentui/react-icons/svg/folder-open";
import type { ReactElement } from "react";
import { FilePicker } from "../file/FilePicker";
import type { Source } from "../file/open-document";
import { Page } from "../shell/Page";
import { Title } from "../shell/Title";
import { ErrorBar } from "../ui/ErrorBar";
import { Hint } from "../ui/Hint";
import { Stack } from "../ui/Stack";
import { Examples } from "./Examples";

interface StartPageProps {
  readonly error: string | null;
  readonly onOpen: (source: Source) => void;
}

/** The first screen in a plain browser. */
export function StartPage({ error, onOpen }: StartPageProps): ReactElement {
  return (
    <Page>
      <Title>Choose the best set of projects when they share costs and affect each other.</Title>
      <ErrorBar message={error} />
      <Stack>
        <FilePicker onPick={onOpen}>
          {(browse) => (
            <Button appearance="primary" icon={<FolderOpen20Regular />} onClick={browse}>
              Open a workbook
            </Button>
          )}
        </FilePicker>
        <Hint>Or drop an .xlsx or .xlsm file here. It never leaves this computer.</Hint>
      </Stack>
      <Examples onChoose={onOpen} />
    </Page>
  );
}
