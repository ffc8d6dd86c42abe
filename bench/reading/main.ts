// Times reading and writing workbooks up to each limit, and their refusal past it.
// Usage: tsx bench/reading/main.ts [PATTERN]   (only the rows that match, as "read: …" or "write: …")
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { timeReading } from "./reading";
import { TO_READ, TO_WRITE } from "./subjects";
import { timeWriting } from "./writing";

const pattern = new RegExp(process.argv[2] ?? "", "i");
const toRead = TO_READ.filter(({ name }) => pattern.test(`read: ${name}`));
const toWrite = TO_WRITE.filter(({ name }) => pattern.test(`write: ${name}`));
const folder = mkdtempSync(join(tmpdir(), "portfolio-reading-"));
try {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}.`);
  if (toRead.length > 0) timeReading(toRead, folder);
  if (toWrite.length > 0) timeWriting(toWrite, folder);
} finally {
  rmSync(folder, { recursive: true });
}
