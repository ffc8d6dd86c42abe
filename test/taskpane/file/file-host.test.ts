import type { ThreadListeners } from "../../../src/engine/engine";
import { exampleChanges } from "../../../src/examples/examples";
import { readModel } from "../../../src/read/read-model";
import type { Call } from "../../../src/taskpane/file/calls";
import { openFileHost } from "../../../src/taskpane/file/file-host";
import { serveFile } from "../../../src/taskpane/file/serve-file";
import { WorkbookError } from "../../../src/workbook/workbook";

const terminate = jest.fn();

function start({ onMessage }: ThreadListeners) {
  const handle = serveFile(onMessage);
  return { post: (call: unknown) => void handle(call as Call), terminate };
}

test("what is applied through the host is in the file that it saves", async () => {
  const host = await openFileHost(null, start);
  await host.workbook.apply(exampleChanges("paper", await host.workbook.outline()));
  const reopened = await openFileHost(await host.save(), start);
  const reading = await readModel(reopened.workbook);
  expect(reading.kind === "model" && reading.model.problem.projects).toHaveLength(10);
});

test("a file that is no workbook is refused with its fault, and the thread is ended", async () => {
  const opening = openFileHost(new Blob(["Project,Cost"]), start);
  await expect(opening).rejects.toBeInstanceOf(WorkbookError);
  await expect(opening).rejects.toMatchObject({ fault: "unreadable" });
  expect(terminate).toHaveBeenCalledTimes(1);
});

test("a thread that dies fails the calls that wait for it", async () => {
  const dying = ({ onError }: ThreadListeners) => ({ post: () => onError(new Error("Out of memory")), terminate() {} });
  await expect(openFileHost(null, dying)).rejects.toThrow("Out of memory");
});
