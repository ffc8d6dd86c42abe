import { readFileSync } from "node:fs";
import { constants, createContext, runInContext, Script } from "node:vm";
import { openExcel } from "../../../src/workbook/excel/open";
import type { LiveWorkbook } from "../../../src/workbook/workbook";
import { externalScript, OFFICE_JS_FOLDER, REFUSE_NEWER_CALLS } from "./external";
import type { StandInExcel } from "./stand-in";

const SITE = "https://office.test/";
const scripts = new Map<string, Script>();

/**
 * Starts the real office.js against the stand-in, and opens the add-in's host on it. `Excel` and `Office` are globals,
 * so only the workbook of the latest call works.
 */
export async function connect(excel: StandInExcel): Promise<LiveWorkbook> {
  // An ordinary global object, where Node has the option: office.js runs several times faster on one.
  const window = createContext(constants.DONT_CONTEXTIFY);
  const load = (file: string) => scriptFor(file).runInContext(window);
  Object.assign(window, bareBrowser(load), {
    executeInExcel: (envelope: unknown[]) => excel.channel.execute(envelope),
  });
  runInContext("var window = globalThis, self = window, top = window, parent = window;", window);
  runInContext(externalScript(excel.book), window);
  excel.book.subscriptions.clear();
  excel.channel.deliver = window.raiseInPane;
  load("office.js");
  await window.Office.onReady();
  runInContext(REFUSE_NEWER_CALLS, window);
  Object.assign(globalThis, { Excel: window.Excel, Office: window.Office });
  return openExcel();
}

function scriptFor(file: string): Script {
  if (!scripts.has(file)) scripts.set(file, new Script(readFileSync(`${OFFICE_JS_FOLDER}/${file}`, "utf8")));
  return scripts.get(file)!;
}

/** As much of a browser as office.js needs. */
function bareBrowser(load: (file: string) => void): object {
  const appendChild = (script: { src: string; onload(): void }) =>
    setImmediate(() => {
      load(script.src.slice(SITE.length).toLowerCase());
      script.onload();
    });
  return {
    console,
    performance,
    // Its long timers must not keep the process alive.
    setTimeout: (run: () => void, delay = 0) => (delay < 500 ? setTimeout(run, delay) : setTimeout(run, delay).unref()),
    clearTimeout,
    setInterval,
    clearInterval,
    name: "",
    history: {},
    navigator: { userAgent: "Node.js" },
    location: { href: `${SITE}taskpane.html`, search: "", hash: "", protocol: "https:" },
    addEventListener() {},
    document: {
      readyState: "complete",
      getElementsByTagName: (tag: string) => [tag === "script" ? { src: `${SITE}office.js` } : { appendChild }],
      createElement: () => ({ setAttribute() {} }),
    },
  };
}
