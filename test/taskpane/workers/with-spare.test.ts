import type { ThreadListeners } from "../../../src/engine/engine";
import { withSpare } from "../../../src/taskpane/workers/with-spare";

function setUp() {
  const threads: (ThreadListeners & { post: jest.Mock; terminate: jest.Mock })[] = [];
  const start = withSpare((listeners) => {
    threads.push({ ...listeners, post: jest.fn(), terminate: jest.fn() });
    return threads.at(-1)!;
  });
  return { threads, start, listeners: { onMessage: jest.fn(), onError: jest.fn() } };
}

test("the thread handed out was started beforehand, and another takes its place", () => {
  const { threads, start, listeners } = setUp();
  expect(threads).toHaveLength(1);
  expect(start(listeners)).toBe(threads[0]);
  expect(threads).toHaveLength(2);
  threads[0].onMessage("done");
  expect(listeners.onMessage).toHaveBeenCalledWith("done");
});

test("a spare that failed while it waited is not handed out", () => {
  const { threads, start, listeners } = setUp();
  threads[0].onError(new Error("Blocked"));
  expect(start(listeners)).toBe(threads[1]);
  threads[1].onError(new Error("Blocked"));
  expect(listeners.onError).toHaveBeenCalledTimes(1);
});
