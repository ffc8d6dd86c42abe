import { dirname } from "node:path";
import type { Book } from "./book";

/** Holds office.js and the files that it loads. */
export const OFFICE_JS_FOLDER = `${dirname(require.resolve("@microsoft/office-js/package.json"))}/dist`;

export type OfficeTheme = "light" | "dark";

/**
 * Defines `window.external`, through which office.js talks to Excel on Windows. It runs as text inside the page, so it
 * may use nothing from outside. It sends batches to `window.executeInExcel`, and takes events at `window.raiseInPane`.
 */
const DEFINE_EXTERNAL = String.raw`({ apiVersion, isReadOnly, theme }) => {
  const comArray = (items) => ({ toArray: () => items });
  const handlers = new Map();
  const [ground, ink] = theme === "dark" ? [0x262626, 0xffffff] : [0xffffff, 0x242424];
  const colors = {
    bodyBackgroundColor: ground, bodyForegroundColor: ink, controlBackgroundColor: ground, controlForegroundColor: ink,
  };
  const context = {
    GetAppType: () => 1,
    GetSolutionRef: () => "portfolio-builder",
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetAppUILocale: () => "en-US",
    GetAppDataLocale: () => "en-US",
    GetDocUrl: () => "Book1.xlsx",
    GetAppCapabilities: () => (isReadOnly ? 1 : 0),
    GetActivationMode: () => 2,
    GetControlIntegrationLevel: () => 1,
    GetSupportedMatrix: () => JSON.stringify({ ExcelApi: apiVersion, Settings: "1.1" }),
    GetSettings: () => ({ Read() {}, Write() {} }),
    GetOfficeThemeInfo: () => (theme ? JSON.stringify(colors) : ""),
  };
  const external = {
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging$0",
    GetContext: () => context,
    Execute(_, [envelope], callback) {
      window.executeInExcel(envelope).then((reply) => callback(comArray(reply)));
    },
    RegisterEvent(kind, _, handler, callback) {
      handlers.set(kind, handler);
      callback(comArray([0]));
    },
    UnregisterEvent: (_kind, _target, callback) => callback(comArray([0])),
  };
  Object.defineProperty(window, "external", { value: external, configurable: true, writable: true });
  const EXCEL_EVENTS = 33;
  window.raiseInPane = (messages) => handlers.get(EXCEL_EVENTS)?.(EXCEL_EVENTS, comArray(messages));
}`;

/** With no theme, Office has none, as can happen on the web. */
export function externalScript({ apiVersion, isReadOnly }: Book, theme?: OfficeTheme): string {
  return `(${DEFINE_EXTERNAL})(${JSON.stringify({ apiVersion, isReadOnly, theme })});`;
}

/** As shipped, office.js does not check calls against the host's version. This turns the check on. */
export const REFUSE_NEWER_CALLS = "OfficeExtension.CommonUtility._doApiNotSupportedCheck = true;";
