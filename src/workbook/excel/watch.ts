import { parseRectangle } from "../address";
import type { WorkbookEvent } from "../workbook";
import { listSheets, type SheetNames } from "./outline";
import { ask, send } from "./request";

interface ExcelEvent {
  readonly worksheetId: string;
  readonly source?: string;
  readonly changeType?: string;
  readonly address?: string;
}

/** Events call a sheet by the name that it had in the latest outline, which is the name that the listener knows. */
export async function watchWorkbook(
  listener: (event: WorkbookEvent) => void,
  sheetNames: SheetNames,
): Promise<() => Promise<void>> {
  let isWatching = true;
  const nameOf = sheetNamer(sheetNames);
  const relay = (kind: WorkbookEvent["kind"]) => async (event: ExcelEvent) => {
    const sheet = await nameOf(event.worksheetId);
    if (isWatching) listener(describeEvent(kind, sheet, event));
  };

  // A handler can be removed only through the context that added it.
  const context = new Excel.RequestContext();
  const sheets = context.workbook.worksheets;
  const hearsRenames = Office.context.requirements.isSetSupported("ExcelApi", "1.17");
  const handlers = [
    sheets.onChanged.add(relay("edited")),
    sheets.onCalculated.add(relay("calculated")),
    sheets.onAdded.add(relay("structure")),
    sheets.onDeleted.add(relay("structure")),
    ...(hearsRenames ? [sheets.onNameChanged.add(relay("structure"))] : []),
  ];
  await send(context);

  return async () => {
    isWatching = false;
    for (const handler of handlers) handler.remove();
    await send(context);
  };
}

/** Looks up a sheet that is new since the latest outline. A burst of events shares one trip. */
function sheetNamer(sheetNames: SheetNames): (id: string) => Promise<string | null> {
  let lookUp: Promise<unknown> | null = null;
  return async (id) => {
    if (!sheetNames.has(id)) {
      lookUp ??= learnNewSheets(sheetNames).finally(() => (lookUp = null));
      // If Excel is busy the event still goes out, with no sheet.
      await lookUp.catch(() => undefined);
    }
    return sheetNames.get(id) ?? null;
  };
}

async function learnNewSheets(sheetNames: SheetNames): Promise<void> {
  const current: SheetNames = new Map();
  await ask(listSheets(current));
  for (const [id, name] of current) if (!sheetNames.has(id)) sheetNames.set(id, name);
}

function describeEvent(kind: WorkbookEvent["kind"], sheet: string | null, event: ExcelEvent): WorkbookEvent {
  // Inserting or deleting also moves cells outside the address given.
  const cells = event.changeType === "RangeEdited" ? parseRectangle(event.address?.split("!").at(-1) ?? "") : null;
  const area = sheet !== null && cells ? { sheet, ...cells } : null;
  return { kind, sheet, area, byCoauthor: event.source === "Remote" };
}
