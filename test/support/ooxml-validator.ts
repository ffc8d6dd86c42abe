import { execFile } from "node:child_process";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";

// The package is ESM only, which jest cannot load, so its command line is used.
const VALIDATOR = join(__dirname, "../../node_modules/.bin/ooxml-validator");

interface Report {
  errors: { description: string; path?: string; xPath?: string }[];
}

/** What Microsoft's Open XML SDK finds wrong with a workbook. */
export async function validateOoxml(bytes: Uint8Array): Promise<string[]> {
  const folder = await mkdtemp(join(tmpdir(), "ooxml-"));
  try {
    const file = join(folder, "book.xlsx");
    await writeFile(file, bytes);
    const { errors } = await runValidator(file);
    return errors.map(({ description, path, xPath }) => `${path} ${xPath}: ${description}`);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

function runValidator(file: string): Promise<Report> {
  return new Promise((resolve, reject) => {
    // It exits with 1 for an invalid file, so only a missing report is a failure.
    execFile(VALIDATOR, [file], { maxBuffer: 2 ** 28 }, (error, report) => {
      if (report.startsWith("{")) resolve(JSON.parse(report));
      else reject(error ?? new Error("The validator printed no report."));
    });
  });
}
