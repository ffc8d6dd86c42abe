import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { useState, type DragEvent, type ReactElement, type ReactNode } from "react";

const useStyles = makeStyles({
  zone: { height: "100%" },
  cover: {
    ...typographyStyles.subtitle2,
    position: "absolute",
    inset: tokens.spacingHorizontalS,
    display: "grid",
    placeItems: "center",
    border: `2px dashed ${tokens.colorBrandStroke1}`,
    borderRadius: tokens.borderRadiusXLarge,
    backgroundColor: tokens.colorBrandBackground2,
  },
});

interface DropZoneProps {
  readonly onDrop: (file: File) => void;
  readonly children: ReactNode;
}

/** Takes a file that is dropped anywhere on the page. */
export function DropZone({ onDrop, children }: DropZoneProps): ReactElement {
  const styles = useStyles();
  const [isOver, setIsOver] = useState(false);

  function hover(event: DragEvent): void {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    setIsOver(true);
  }

  function drop(event: DragEvent): void {
    const file = event.dataTransfer.files.item(0);
    setIsOver(false);
    if (!file) return;
    event.preventDefault();
    onDrop(file);
  }

  return (
    <div className={styles.zone} onDragOver={hover} onDrop={drop}>
      {children}
      {isOver && (
        <div className={styles.cover} onDragLeave={() => setIsOver(false)}>
          Drop the workbook to open it
        </div>
      )}
    </div>
  );
}
