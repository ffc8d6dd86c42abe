import { useRef, type ChangeEvent, type ReactElement } from "react";

interface FilePickerProps {
  readonly onPick: (file: File) => void;
  /** Draws the button that opens the browser's file dialog. */
  readonly children: (browse: () => void) => ReactElement;
}

export function FilePicker({ onPick, children }: FilePickerProps): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  function pick({ target }: ChangeEvent<HTMLInputElement>): void {
    const file = target.files?.[0];
    // So that the same file can be picked again, once it has been mended.
    target.value = "";
    if (file) onPick(file);
  }
  return (
    <>
      <input ref={input} type="file" accept=".xlsx,.xlsm" hidden onChange={pick} />
      {children(() => input.current?.click())}
    </>
  );
}
