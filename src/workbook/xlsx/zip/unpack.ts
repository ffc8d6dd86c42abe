import { Inflate } from "fflate";
import { WorkbookError } from "../../workbook";
import { damaged, megabytes } from "../faults";
import { checksumOf, DEFLATED, ENCRYPTED_FLAG, STORED, type ZipEntry } from "./format";

/** Deflate expands about a thousandfold at most, so one step never yields more than some 33 MB. */
const STEP_BYTES = 32 * 1024;

/** The entry's content, piece by piece, so that a reader can stop early. The checksum is checked after the last. */
export function* unpack(entry: ZipEntry): Generator<Uint8Array, void> {
  let size = 0;
  let checksum = 0;
  for (const piece of piecesOf(entry)) {
    size += piece.length;
    if (size > entry.size) {
      throw damaged(`its part ${entry.name} unpacks past its limit, the ${megabytes(entry.size)} or less it declares`);
    }
    checksum = checksumOf(piece, checksum);
    yield piece;
  }
  if (size !== entry.size || checksum !== entry.checksum) throw damaged(`its part ${entry.name} fails its checksum`);
}

function* piecesOf({ name, flags, method, packed }: ZipEntry): Generator<Uint8Array, void> {
  if (flags & ENCRYPTED_FLAG) {
    throw new WorkbookError("unreadable", "This file is an encrypted zip archive. Choose the workbook inside it.");
  }
  if (method !== STORED && method !== DEFLATED) throw damaged(`its part ${name} is packed in an unknown way`);
  const ready: Uint8Array[] = [];
  const inflater = new Inflate((piece) => ready.push(piece));
  for (let start = 0; start < packed.length; start += STEP_BYTES) {
    const step = packed.subarray(start, start + STEP_BYTES);
    try {
      if (method === STORED) ready.push(step);
      else inflater.push(step, start + STEP_BYTES >= packed.length);
    } catch (error) {
      throw damaged(`its part ${name} cannot be unpacked`, error);
    }
    yield* ready.splice(0);
  }
}
