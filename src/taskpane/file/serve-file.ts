import { writeResults } from "../../pipeline/write-results";
import { WorkbookError } from "../../workbook/workbook";
import { checkFileSize, newXlsx, openXlsx } from "../../workbook/xlsx/open";
import { messageOf } from "../message-of";
import type { Call, FileService, Outcome } from "./calls";

function createService(): FileService {
  let workbook = newXlsx();
  return {
    async open(file) {
      if (!file) return;
      checkFileSize(file.size);
      workbook = openXlsx(new Uint8Array(await file.arrayBuffer()));
    },
    outline: () => workbook.outline(),
    read: (areas, options) => workbook.read(areas, options),
    apply: (changes) => workbook.apply(changes),
    writeResults: (model, result, options) => writeResults(workbook, model, result, options),
    save: async () => new Blob([workbook.save() as Uint8Array<ArrayBuffer>]),
  };
}

/** The worker's side. Gives the function that takes the pane's calls. */
export function serveFile(post: (outcome: Outcome) => void): (call: Call) => Promise<void> {
  const service = createService();
  return async ({ id, method, parameters }) => {
    try {
      post({ id, value: await Reflect.apply(service[method], service, parameters) });
    } catch (error) {
      post({ id, fault: error instanceof WorkbookError ? error.fault : "failed", message: messageOf(error) });
    }
  };
}
