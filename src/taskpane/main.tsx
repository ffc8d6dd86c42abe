// The pane's entry: finds out whether it runs in Excel or in a plain browser, and starts the one or the other.
import type { ReactElement } from "react";
import { createRoot } from "react-dom/client";
import { createEngine } from "../engine/pool";
import { openExcel } from "../workbook/excel/open";
import { messageOf } from "./message-of";
import { hostOf } from "./session/host";
import { Session } from "./session/session";
import { BrowserApp } from "./shell/BrowserApp";
import { ExcelApp } from "./shell/ExcelApp";
import { Failure } from "./shell/Failure";
import { Frame } from "./shell/Frame";
import { Waiting } from "./shell/Waiting";
import { isDarkColor } from "./theme";
import { startWorker } from "./workers/start";
import { withSpare } from "./workers/with-spare";

/** Office.js gives no sign when one of its own files fails to load. */
const OFFICE_PATIENCE_MILLISECONDS = 20_000;
const NO_OFFICE = "Office's library could not be loaded from appsforoffice.microsoft.com. Check the connection.";

const root = createRoot(document.getElementById("root") as HTMLElement);
const engine = createEngine({
  cores: navigator.hardwareConcurrency,
  start: withSpare((listeners) => startWorker("solver", listeners)),
});

function show(content: ReactElement, isOfficeDark?: () => boolean | null): void {
  root.render(<Frame isOfficeDark={isOfficeDark}>{content}</Frame>);
}

/** The signs that Office.js itself goes by. They are there at once, with or without a network. */
function seemsHosted(): boolean {
  const isOnDesktop = "GetHostInfo" in (window.external ?? {});
  return isOnDesktop || location.search.includes("_host_Info=") || window.name.includes("hostInfo");
}

/** The application that hosts the page; null in a plain browser. */
async function officeHost(): Promise<Office.HostType | null> {
  if (typeof Office === "undefined") {
    await new Promise((loaded) => document.getElementById("office-js")?.addEventListener("load", loaded));
  }
  return (await Office.onReady()).host;
}

function isOfficeDark(): boolean | null {
  try {
    const background = Office.context.officeTheme?.bodyBackgroundColor;
    return background ? isDarkColor(background) : null;
  } catch {
    // Some hosts throw where others have no theme.
    return null;
  }
}

async function start(): Promise<void> {
  const isHosted = seemsHosted();
  show(isHosted ? <Waiting label="Starting…" /> : <BrowserApp engine={engine} />);
  const giveUp = isHosted ? setTimeout(() => show(<Failure message={NO_OFFICE} />), OFFICE_PATIENCE_MILLISECONDS) : 0;
  const host = await officeHost();
  clearTimeout(giveUp);
  if (host === Office.HostType.Excel) {
    const session = new Session(hostOf(openExcel()), engine);
    show(<ExcelApp session={session} />, isOfficeDark);
    await session.open();
  } else if (isHosted) {
    show(<BrowserApp engine={engine} />);
  }
}

start().catch((error: unknown) => {
  if (seemsHosted()) show(<Failure message={messageOf(error)} />);
});
