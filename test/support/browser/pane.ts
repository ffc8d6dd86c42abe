import { existsSync, mkdirSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Browser, Page, Route } from "playwright-core";
import { OFFICE_JS_FOLDER, type OfficeTheme } from "../excel-host/external";
import type { StandInExcel } from "../excel-host/stand-in";
import { attachExcel } from "./attach-excel";

const SITE = "https://pane.test/";
const OFFICE_CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";
const PANE_FOLDER = resolve(__dirname, "../../..", process.env.PANE_DIR ?? "dist");

/** For any one step. Most take well under a second, but the tests also run on busy machines. */
const PATIENCE_MILLISECONDS = 45_000;

export interface PaneOptions {
  /** Left out, the pane opens in a plain browser. */
  readonly excel?: StandInExcel;
  /** In a plain browser: whether the request for office.js fails, never ends, or is answered. Default "unreachable". */
  readonly officeJs?: "unreachable" | "hanging" | "loaded";
  /** Opens taskpane.html from disk instead of from a site. */
  readonly fromDisk?: boolean;
  readonly officeTheme?: OfficeTheme;
  readonly colorScheme?: "light" | "dark";
  readonly forcedColors?: "active" | "none";
  /** Default 320 by 640. */
  readonly viewport?: { readonly width: number; readonly height: number };
}

export interface OpenPane {
  readonly page: Page;
  /** Every address that the page asked for. */
  readonly requests: readonly string[];
  /** Console errors, uncaught exceptions, breaches of the content security policy and unexpected requests. */
  readonly problems: string[];
  screenshot(file: string): Promise<void>;
  /** Throws if there were any problems, or any calls that the stand-in does not know. */
  close(): Promise<void>;
}

/** Opens the built pane, unchanged. Nothing reaches a network: every request is answered from disk, or refused. */
export async function openPane(browser: Browser, options: PaneOptions = {}): Promise<OpenPane> {
  const { excel, colorScheme, forcedColors, viewport = { width: 320, height: 640 } } = options;
  const html = join(PANE_FOLDER, "taskpane.html");
  if (!existsSync(html)) throw new Error(`${html} is missing. Run "npm run build" first.`);
  const context = await browser.newContext({ colorScheme, forcedColors, viewport, serviceWorkers: "block" });
  context.setDefaultTimeout(PATIENCE_MILLISECONDS);
  const page = await context.newPage();
  const requests: string[] = [];
  const problems = await collectProblems(page);
  await context.route("**/*", (route) => {
    requests.push(route.request().url());
    return answer(route, options, problems);
  });
  if (excel) await attachExcel(page, excel, options.officeTheme);
  await page.goto(options.fromDisk ? pathToFileURL(html).href : `${SITE}taskpane.html`, {
    waitUntil: "domcontentloaded",
  });

  // A pane that does not start fails here, and not by waiting in vain for its first control.
  await page
    .getByRole("main")
    .waitFor({ timeout: 10_000 })
    .catch(() => {
      throw new Error(`The pane drew nothing.\n${problems.join("\n")}`);
    });

  return {
    page,
    requests,
    problems,
    async screenshot(file) {
      mkdirSync(dirname(file), { recursive: true });
      await page.screenshot({ path: file, animations: "disabled" });
    },
    async close() {
      await context.close();
      const all = [...problems, ...(excel?.channel.unknownCalls ?? [])];
      if (all.length > 0) throw new Error(`The pane had problems:\n${all.join("\n")}`);
    },
  };
}

async function collectProblems(page: Page): Promise<string[]> {
  const problems: string[] = [];
  page.on("pageerror", (error) => problems.push(`Uncaught: ${error.stack ?? error.message}`));
  page.on("console", (message) => {
    const isOfficeJsMissing = message.location().url.startsWith(OFFICE_CDN) && message.text().includes("net::ERR_");
    if (message.type() === "error" && !isOfficeJsMissing) problems.push(`Console: ${message.text()}`);
  });
  await page.addInitScript(`addEventListener("securitypolicyviolation", (event) =>
    console.error("Policy breached:", event.violatedDirective, event.blockedURI, event.sourceFile))`);
  return problems;
}

async function answer(
  route: Route,
  { excel, officeJs = "unreachable" }: PaneOptions,
  problems: string[],
): Promise<void> {
  const url = route.request().url().split(/[?#]/)[0];
  if (url.startsWith("file:")) return route.continue();
  if (url.startsWith(OFFICE_CDN) && !excel && officeJs !== "loaded") {
    return officeJs === "hanging" ? undefined : route.abort("internetdisconnected");
  }
  const path = url.startsWith(OFFICE_CDN)
    ? join(OFFICE_JS_FOLDER, url.slice(OFFICE_CDN.length).toLowerCase())
    : url.startsWith(SITE) && join(PANE_FOLDER, url.slice(SITE.length));
  if (!path || !existsSync(path)) {
    problems.push(`Unexpected request: ${url}`);
    return route.abort("blockedbyclient");
  }
  return route.fulfill({ contentType: path.endsWith(".js") ? "text/javascript" : undefined, path });
}
