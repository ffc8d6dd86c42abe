import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { mkdir, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";

const USUAL_FOLDERS = ["/Applications/LibreOffice.app/Contents/MacOS", "C:\\Program Files\\LibreOffice\\program"];

/** Left to itself, LibreOffice trusts the values that a file stores. */
const ALWAYS_RECALCULATE = `<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
  <item oor:path="/org.openoffice.Office.Calc/Formula/Load">
    <prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop>
  </item>
</oor:items>`;

/** The program that $SOFFICE names, else one on the path or where its installer puts it; null if there is none. */
export function findLibreOffice(): string | null {
  const folders = [...(process.env.PATH ?? "").split(delimiter), ...USUAL_FOLDERS];
  const program = process.platform === "win32" ? "soffice.com" : "soffice";
  return process.env.SOFFICE ?? folders.map((folder) => join(folder, program)).find(existsSync) ?? null;
}

/** The workbooks as LibreOffice saves them, with every formula calculated anew. One run takes them all. */
export async function recalculate(files: Uint8Array[]): Promise<Uint8Array[]> {
  const program = findLibreOffice();
  if (!program) throw new Error("This test needs LibreOffice. Install it, or set SOFFICE to its program.");
  const folder = await mkdtemp(join(tmpdir(), "libreoffice-"));
  try {
    // A profile of its own lets several runs go on at once.
    const profile = join(folder, "profile");
    await mkdir(join(profile, "user"), { recursive: true });
    await writeFile(join(profile, "user", "registrymodifications.xcu"), ALWAYS_RECALCULATE);
    const inputs = files.map((_, index) => join(folder, `${index}.xlsx`));
    await Promise.all(inputs.map((input, index) => writeFile(input, files[index])));
    const converted = join(folder, "converted");
    const options = [`-env:UserInstallation=${pathToFileURL(profile)}`, "--headless", "--norestore"];
    await promisify(execFile)(program, [...options, "--convert-to", "xlsx", "--outdir", converted, ...inputs]);
    const outputs = await Promise.all(files.map((_, index) => readFile(join(converted, `${index}.xlsx`))));
    return outputs.map((output) => new Uint8Array(output));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
