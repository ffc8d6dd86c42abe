import { open, readFile, realpath, rename, rm, stat } from "node:fs/promises";
import type { Model } from "../read/model";
import { readModel } from "../read/read-model";
import type { FileWorkbook } from "../workbook/workbook";
import { checkFileSize, openXlsx } from "../workbook/xlsx/open";
import { problem, ProblemsError } from "./failures";

export interface OpenBook {
  readonly workbook: FileWorkbook;
  readonly model: Model;
  /** When the file was last changed, as of reading it. */
  readonly modified: number;
}

const IN_USE = "it is open in another program, or you may not use it. Close it, or check its permissions";
const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder. Check the path",
  ENOTDIR: "there is no such folder. Check the path",
  EISDIR: "it is a folder. Name a file",
  EACCES: IN_USE,
  EPERM: IN_USE,
  EBUSY: IN_USE,
  EROFS: "the disk is read-only. Choose another place",
  ENOSPC: "the disk is full. Free some space, or choose another place",
};

function failureTo(action: "read" | "write", path: string, error: unknown): ProblemsError {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return problem(`Cannot ${action} ${path}: ${REASONS[code] ?? message}.`);
}

export async function openBook(path: string): Promise<OpenBook> {
  const refuse = (error: unknown): never => {
    throw failureTo("read", path, error);
  };
  const { size, mtimeMs } = await stat(path).catch(refuse);
  checkFileSize(size);
  const workbook = openXlsx(await readFile(path).catch(refuse));
  const reading = await readModel(workbook);
  if (reading.kind === "model") return { workbook, model: reading.model, modified: mtimeMs };
  throw new ProblemsError(reading.problems, reading.kind === "problems" ? reading.warnings : []);
}

/** Writes beside the file and then renames, so that a full disk or a killed process leaves the old file whole. */
export async function writeWhole(path: string, content: Uint8Array | string): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const old = await stat(target).catch(() => null);
  if (old && !old.isFile()) throw problem(`Cannot write ${path}: it is not an ordinary file. Name a file.`);
  if (old && !(old.mode & 0o200)) throw problem(`Cannot write ${path}: it is read-only. Choose another name.`);
  const temporary = `${target}.${process.pid}.tmp`;
  try {
    const file = await open(temporary, "w", old?.mode);
    try {
      await file.writeFile(content);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => undefined);
    throw failureTo("write", path, error);
  }
}

export async function isSameFile(one: string, other: string): Promise<boolean> {
  const [first, second] = await Promise.all([one, other].map((path) => realpath(path).catch(() => null)));
  return first !== null && first === second;
}
