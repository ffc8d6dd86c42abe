import { WorkbookError, type WorkbookFault } from "../workbook";

const MESSAGES = {
  editingCell: "Excel is busy with a cell or a dialog. Press Enter or Esc to finish there.",
  focusLost: "Another workbook has the focus. Click in this workbook, then try again.",
  protected:
    "Excel refused the change, as it does when a sheet or the workbook is protected. " +
    "Unprotect it on the Review tab, then try again.",
  tooLarge: "That is more than Excel takes at once. List fewer portfolios, or use the command line on a saved copy.",
  unsupported: "This version of Excel lacks a feature that is needed. Use Excel 2021 or later, or Excel on the web.",
} satisfies Partial<Record<WorkbookFault, string>>;

type KnownFault = keyof typeof MESSAGES;

const FAULT_BY_CODE: Partial<Record<string, KnownFault>> = {
  InvalidOperationInCellEditMode: "editingCell",
  WriteNotSupportedWhenModalDialogOpen: "editingCell",
  InactiveWorkbook: "focusLost",
  AccessDenied: "protected",
  RequestPayloadSizeLimitExceeded: "tooLarge",
  ResponsePayloadSizeLimitExceeded: "tooLarge",
  RangeExceedsLimit: "tooLarge",
  OperationCellsExceedLimit: "tooLarge",
  MemoryLimitReached: "tooLarge",
  ApiNotFound: "unsupported",
  ApiNotAvailable: "unsupported",
  NotImplemented: "unsupported",
};

/** The calls that raise a bare GeneralException while another workbook has the focus. */
const NEEDS_FOCUS =
  /^(WorksheetCollection\.add|Worksheet\.(activate|gridlines|showGridlines)|Range\.select|WorksheetFreezePanes)/;

/** Excel's error, in words for the user. */
export function explainFailure(error: unknown): WorkbookError {
  const { code = "", message = "", debugInfo } = error as Partial<OfficeExtension.Error>;
  const fault = FAULT_BY_CODE[code] ?? faultBehind(code, message, debugInfo?.errorLocation ?? "");
  if (fault) return new WorkbookError(fault, MESSAGES[fault], { cause: error });
  const explanation =
    code === "ItemNotFound"
      ? "A sheet, table or name was renamed or deleted just now. Try again."
      : `Excel could not do that. It said: "${message}" Try again; if it fails again, close and reopen the workbook.`;
  return new WorkbookError("failed", explanation, { cause: error });
}

function faultBehind(vagueCode: string, message: string, location: string): KnownFault | null {
  if (vagueCode === "GeneralException" && NEEDS_FOCUS.test(location)) return "focusLost";
  // Older builds report cell-edit mode under this code: the whole batch is turned away, at no call in particular.
  if (vagueCode === "InvalidOperation" && (location === "" || /cell.edit/i.test(message))) return "editingCell";
  return null;
}

export function hasCode(error: unknown, code: string): boolean {
  return error instanceof WorkbookError && (error.cause as Partial<OfficeExtension.Error> | undefined)?.code === code;
}
