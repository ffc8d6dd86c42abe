import { Button, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { ArrowDownload16Regular } from "@fluentui/react-icons/svg/arrow-download";
import { Dismiss16Regular } from "@fluentui/react-icons/svg/dismiss";
import { FolderOpen16Regular } from "@fluentui/react-icons/svg/folder-open";
import { useState, type ReactElement, type ReactNode } from "react";
import { messageOf } from "../message-of";
import { areSheetsCurrent } from "../session/state";
import { useSessionState } from "../shell/session-context";
import { MARGIN, PAGE_WIDTH } from "../theme";
import { ErrorBar } from "../ui/ErrorBar";
import { Logo } from "../ui/Logo";
import { Stack } from "../ui/Stack";
import { FilePicker } from "./FilePicker";
import type { OpenDocument } from "./open-document";

const useStyles = makeStyles({
  bar: {
    padding: `${tokens.spacingVerticalS} max(${MARGIN}, (100% - ${PAGE_WIDTH}) / 2 + ${MARGIN})`,
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground2,
  },
  line: { display: "flex", alignItems: "center", gap: tokens.spacingHorizontalXS, "> button": { flexShrink: 0 } },
  name: {
    ...typographyStyles.body1Strong,
    flexGrow: 1,
    marginLeft: tokens.spacingHorizontalXS,
    overflow: "hidden",
    whiteSpace: "nowrap",
    textOverflow: "ellipsis",
  },
});

interface FileBarProps {
  readonly opened: OpenDocument;
  readonly error: string | null;
  readonly onError: (message: string | null) => void;
  readonly onOpen: (file: File) => void;
  readonly onClose: () => void;
  /** Stands under the buttons. */
  readonly children: ReactNode;
}

export function FileBar({ opened, error, onError, onOpen, onClose, children }: FileBarProps): ReactElement {
  const styles = useStyles();
  const [isSaving, setIsSaving] = useState(false);
  const isBusy = useSessionState(({ run, writing }) => run !== null || writing.kind === "underWay");
  const isSolved = useSessionState(areSheetsCurrent);

  async function save(): Promise<void> {
    setIsSaving(true);
    await opened.download().catch((failure: unknown) => onError(messageOf(failure)));
    setIsSaving(false);
  }

  const iconButton = (label: string, icon: ReactElement, onClick: () => void): ReactElement => (
    <Button size="small" appearance="subtle" icon={icon} aria-label={label} title={label} onClick={onClick} />
  );
  return (
    <div className={styles.bar}>
      <Stack>
        <div className={styles.line}>
          <Logo size={20} />
          <span className={styles.name} title={opened.name}>
            {opened.name}
          </span>
          <Button
            size="small"
            appearance={isSolved ? "primary" : "secondary"}
            icon={<ArrowDownload16Regular />}
            disabledFocusable={isBusy || isSaving}
            onClick={() => void save()}
          >
            Download
          </Button>
          <FilePicker onPick={onOpen}>
            {(browse) => iconButton("Open another workbook", <FolderOpen16Regular />, browse)}
          </FilePicker>
          {iconButton("Close the workbook", <Dismiss16Regular />, onClose)}
        </div>
        {children}
        <ErrorBar
          message={error}
          actions={
            <Button size="small" onClick={() => onError(null)}>
              Dismiss
            </Button>
          }
        />
      </Stack>
    </div>
  );
}
