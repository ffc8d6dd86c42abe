// fflate's own reader unpacks what it lists. This one hands out the packed bytes, to be copied as they are.
import { damaged, megabytes, tooLarge } from "../faults";
import { FILE_LIMITS } from "../limits";
import { DIRECTORY_HEADER_BYTES, END_BYTES, LOCAL_HEADER_BYTES, SIGNATURE, viewOf, type ZipEntry } from "./format";

const LONGEST_COMMENT = 0xffff;
const ZIP64_LOCATOR_BYTES = 20;
const ZIP64_FIELD = 0x0001;
const SEE_ZIP64 = 0xffffffff;
const BROKEN_DIRECTORY = "its list of contents cannot be read";

interface Directory {
  readonly count: number;
  readonly start: number;
}

interface Extent {
  size: number;
  packedSize: number;
  headerStart: number;
}

export function readZip(bytes: Uint8Array): ZipEntry[] {
  try {
    const entries = readEntries(bytes);
    checkSizes(entries, bytes.length);
    return entries;
  } catch (error) {
    // A DataView throws this for every offset that points outside the file.
    if ((error as Error).name === "RangeError") throw damaged(BROKEN_DIRECTORY, error);
    throw error;
  }
}

function readEntries(bytes: Uint8Array): ZipEntry[] {
  const view = viewOf(bytes);
  const { count, start } = findDirectory(view);
  if (count > FILE_LIMITS.parts) {
    throw tooLarge(`This workbook has more than the limit of ${FILE_LIMITS.parts.toLocaleString("en-US")} parts`);
  }
  const entries: ZipEntry[] = [];
  for (let header = start; entries.length < count;) {
    entries.push(readEntry(bytes, header));
    const [name, extra, comment] = [28, 30, 32].map((field) => view.getUint16(header + field, true));
    header += DIRECTORY_HEADER_BYTES + name + extra + comment;
  }
  return entries;
}

function findDirectory(view: DataView): Directory {
  const last = view.byteLength - END_BYTES;
  for (let end = last; end >= Math.max(0, last - LONGEST_COMMENT); end--) {
    if (view.getUint32(end, true) !== SIGNATURE.end) continue;
    const locator = end - ZIP64_LOCATOR_BYTES;
    if (locator < 0 || view.getUint32(locator, true) !== SIGNATURE.zip64Locator) {
      return { count: view.getUint16(end + 10, true), start: view.getUint32(end + 16, true) };
    }
    const zip64End = readLong(view, locator + 8);
    if (view.getUint32(zip64End, true) !== SIGNATURE.zip64End) throw damaged(BROKEN_DIRECTORY);
    return { count: readLong(view, zip64End + 32), start: readLong(view, zip64End + 48) };
  }
  throw damaged("the file is cut short, as after a download or a copy that did not finish");
}

function readEntry(bytes: Uint8Array, header: number): ZipEntry {
  const view = viewOf(bytes);
  if (view.getUint32(header, true) !== SIGNATURE.directoryHeader) throw damaged(BROKEN_DIRECTORY);
  const nameStart = header + DIRECTORY_HEADER_BYTES;
  const nameBytes = bytes.subarray(nameStart, nameStart + view.getUint16(header + 28, true));
  const name = new TextDecoder().decode(nameBytes);
  const { size, packedSize, headerStart } = readExtent(view, header);
  if (view.getUint32(headerStart, true) !== SIGNATURE.localHeader) throw damaged(`its part ${name} is missing`);
  const localName = headerStart + LOCAL_HEADER_BYTES;
  if (nameBytes.some((byte, index) => byte !== bytes[localName + index])) throw damaged(BROKEN_DIRECTORY);
  const start = localName + view.getUint16(headerStart + 26, true) + view.getUint16(headerStart + 28, true);
  if (start + packedSize > bytes.length) throw damaged(`its part ${name} is cut short`);
  return {
    name,
    nameBytes,
    flags: view.getUint16(header + 8, true),
    method: view.getUint16(header + 10, true),
    modified: view.getUint32(header + 12, true),
    checksum: view.getUint32(header + 16, true),
    size,
    packed: bytes.subarray(start, start + packedSize),
  };
}

/** Taken from the directory, which has the true figures even where a data descriptor follows the entry. */
function readExtent(view: DataView, header: number): Extent {
  const extent: Extent = {
    size: view.getUint32(header + 24, true),
    packedSize: view.getUint32(header + 20, true),
    headerStart: view.getUint32(header + 42, true),
  };
  const deferred = (["size", "packedSize", "headerStart"] as const).filter((key) => extent[key] === SEE_ZIP64);
  const start = header + DIRECTORY_HEADER_BYTES + view.getUint16(header + 28, true);
  const end = start + view.getUint16(header + 30, true);
  for (let field = start; field + 4 <= end; field += 4 + view.getUint16(field + 2, true)) {
    if (view.getUint16(field, true) !== ZIP64_FIELD) continue;
    deferred.forEach((key, index) => (extent[key] = readLong(view, field + 4 + 8 * index)));
  }
  return extent;
}

function readLong(view: DataView, offset: number): number {
  return Number(view.getBigUint64(offset, true));
}

function checkSizes(entries: readonly ZipEntry[], fileBytes: number): void {
  const unpacked = entries.reduce((total, { size }) => total + size, 0);
  if (unpacked > FILE_LIMITS.declaredBytes) {
    const limit = megabytes(FILE_LIMITS.declaredBytes);
    throw tooLarge(`This workbook unpacks to ${megabytes(unpacked)}, and the limit is ${limit}`);
  }
  const packed = entries.reduce((total, entry) => total + entry.packed.length, 0);
  if (packed > fileBytes) throw damaged("its parts overlap");
}
