// The line between a page and the stand-in. It uses the browser's own protocol, which carries megabytes of text
// about twice as fast as Playwright's `exposeFunction`.
import type { Page } from "playwright-core";
import { externalScript, REFUSE_NEWER_CALLS, type OfficeTheme } from "../excel-host/external";
import type { StandInExcel } from "../excel-host/stand-in";

/** A request is its envelope, then its body on a line of its own, which spares the body a round of escaping. */
const IN_THE_PAGE = String.raw`{
  const waiting = new Map();
  window.executeInExcel = (envelope) => new Promise((resolve) => {
    ${REFUSE_NEWER_CALLS}
    const id = Math.random();
    waiting.set(id, resolve);
    sendToExcel(JSON.stringify({ id, envelope: envelope.with(4, null) }) + "\n" + envelope[4]);
  });
  window.answerInPane = (id, reply) => {
    waiting.get(id)?.(reply);
    waiting.delete(id);
  };
}`;

export async function attachExcel(page: Page, { book, channel }: StandInExcel, theme?: OfficeTheme): Promise<void> {
  const line = await page.context().newCDPSession(page);
  // The page may be closing or reloading; then the message is lost, as it would be in Excel.
  const call = (name: string, ...values: unknown[]) =>
    void line.send("Runtime.evaluate", { expression: `${name}(...${JSON.stringify(values)})` }).catch(() => undefined);

  line.on("Runtime.bindingCalled", async ({ payload }) => {
    const split = payload.indexOf("\n");
    const { id, envelope } = JSON.parse(payload.slice(0, split));
    call("answerInPane", id, await channel.execute(envelope.with(4, payload.slice(split + 1))));
  });
  await line.send("Runtime.enable");
  await line.send("Runtime.addBinding", { name: "sendToExcel" });
  await page.addInitScript(`${externalScript(book, theme)}${IN_THE_PAGE}`);
  page.on("framenavigated", () => book.subscriptions.clear());
  channel.deliver = (messages) => call("raiseInPane", messages);
}
