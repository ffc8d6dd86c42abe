// What the pane may ask of the worker that holds an open file.
import type { Workbook, WorkbookFault } from "../../workbook/workbook";
import type { Host } from "../session/host";

export interface FileService extends Workbook, Pick<Host, "writeResults"> {
  /** Null starts an empty workbook. */
  open(file: Blob | null): Promise<void>;
  save(): Promise<Blob>;
}

export type Method = keyof FileService;

export interface Call<Name extends Method = Method> {
  readonly id: number;
  readonly method: Name;
  readonly parameters: Parameters<FileService[Name]>;
}

export type Outcome =
  | { readonly id: number; readonly value: unknown }
  | { readonly id: number; readonly fault: WorkbookFault; readonly message: string };
