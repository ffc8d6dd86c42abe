import { Deflate } from "fflate";
import {
  checksumOf,
  DEFLATED,
  DIRECTORY_HEADER_BYTES,
  END_BYTES,
  joinBytes,
  LOCAL_HEADER_BYTES,
  SIGNATURE,
  UTF8_NAME_FLAG,
  viewOf,
  type ZipEntry,
} from "./format";

const VERSION = 20;
const DATA_DESCRIPTOR_FLAG = 0x8;
/** 1 January 1980, as Excel dates its parts. The same changes so give the same file. */
const NO_DATE = 0x0021_0000;

/** The content comes in pieces, so that a large sheet is never held whole. */
export function pack(name: string, content: Iterable<Uint8Array>): ZipEntry {
  const packed: Uint8Array[] = [];
  const deflater = new Deflate({ level: 1 }, (piece) => packed.push(piece));
  let [size, checksum] = [0, 0];
  for (const piece of content) {
    size += piece.length;
    checksum = checksumOf(piece, checksum);
    deflater.push(piece);
  }
  deflater.push(new Uint8Array(), true);
  return {
    name,
    nameBytes: new TextEncoder().encode(name),
    flags: UTF8_NAME_FLAG,
    method: DEFLATED,
    modified: NO_DATE,
    checksum,
    size,
    packed: joinBytes(packed),
  };
}

/** FILE_LIMITS keeps every size and count small enough to do without zip64. */
export function writeZip(entries: readonly ZipEntry[]): Uint8Array {
  const body: Uint8Array[] = [];
  const directory: Uint8Array[] = [];
  let offset = 0;
  for (const entry of entries) {
    body.push(localHeader(entry), entry.nameBytes, entry.packed);
    directory.push(directoryHeader(entry, offset), entry.nameBytes);
    offset += LOCAL_HEADER_BYTES + entry.nameBytes.length + entry.packed.length;
  }
  const listing = joinBytes(directory);
  const end = record(END_BYTES, SIGNATURE.end);
  viewOf(end).setUint16(8, entries.length, true);
  viewOf(end).setUint16(10, entries.length, true);
  viewOf(end).setUint32(12, listing.length, true);
  viewOf(end).setUint32(16, offset, true);
  return joinBytes([...body, listing, end]);
}

function record(length: number, signature: number): Uint8Array {
  const bytes = new Uint8Array(length);
  viewOf(bytes).setUint32(0, signature, true);
  return bytes;
}

function localHeader(entry: ZipEntry): Uint8Array {
  const header = record(LOCAL_HEADER_BYTES, SIGNATURE.localHeader);
  describe(entry, viewOf(header.subarray(4)));
  return header;
}

function directoryHeader(entry: ZipEntry, offset: number): Uint8Array {
  const header = record(DIRECTORY_HEADER_BYTES, SIGNATURE.directoryHeader);
  viewOf(header).setUint16(4, VERSION, true);
  describe(entry, viewOf(header.subarray(6)));
  viewOf(header).setUint32(42, offset, true);
  return header;
}

/** The fields that both headers have. */
function describe(entry: ZipEntry, fields: DataView): void {
  fields.setUint16(0, VERSION, true);
  fields.setUint16(2, entry.flags & ~DATA_DESCRIPTOR_FLAG, true);
  fields.setUint16(4, entry.method, true);
  fields.setUint32(6, entry.modified, true);
  fields.setUint32(10, entry.checksum, true);
  fields.setUint32(14, entry.packed.length, true);
  fields.setUint32(18, entry.size, true);
  fields.setUint16(22, entry.nameBytes.length, true);
}
