import { MEGABYTE } from "./faults";

/** What keeps a small file from taking endless time or memory. The file's own size is limited by CAPACITY. */
export const FILE_LIMITS = {
  parts: 60_000,
  /** All parts together, by the sizes that the file declares. */
  declaredBytes: 4000 * MEGABYTE,
  /** The parts that are really unpacked, together. */
  unpackedBytes: 1000 * MEGABYTE,
  /** One sheet, or the shared texts. It has to fit in a JavaScript string. */
  partBytes: 400 * MEGABYTE,
  /** How many times its packed size a part may grow, once it is past `anyRatioBytes`. */
  ratio: 200,
  anyRatioBytes: 64 * MEGABYTE,
  /** Markup that is held as a tree: anything but cells and shared texts. */
  treeBytes: 32 * MEGABYTE,
  treeElements: 1_000_000,
  treeDepth: 200,
  sharedTexts: 10_000_000,
  cellsInOneRead: 30_000_000,
} as const;
