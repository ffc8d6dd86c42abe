// The zip format, as PKWARE's APPNOTE gives it.

export const SIGNATURE = {
  localHeader: 0x04034b50,
  directoryHeader: 0x02014b50,
  end: 0x06054b50,
  zip64Locator: 0x07064b50,
  zip64End: 0x06064b50,
} as const;

export const LOCAL_HEADER_BYTES = 30;
export const DIRECTORY_HEADER_BYTES = 46;
export const END_BYTES = 22;

export const STORED = 0;
export const DEFLATED = 8;

export const ENCRYPTED_FLAG = 0x1;
export const UTF8_NAME_FLAG = 0x800;

/** A file in the archive, still packed. */
export interface ZipEntry {
  readonly name: string;
  /** The name as the archive spells it, whatever its encoding. */
  readonly nameBytes: Uint8Array;
  readonly flags: number;
  readonly method: number;
  /** MS-DOS date and time. */
  readonly modified: number;
  readonly checksum: number;
  /** Unpacked. */
  readonly size: number;
  readonly packed: Uint8Array;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export function joinBytes(pieces: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(pieces.reduce((total, piece) => total + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    joined.set(piece, offset);
    offset += piece.length;
  }
  return joined;
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = remainder & 1 ? 0xedb88320 ^ (remainder >>> 1) : remainder >>> 1;
  return remainder;
});

/** CRC-32, carried on from the checksum of what came before. fflate neither checks nor exports it. */
export function checksumOf(bytes: Uint8Array, before = 0): number {
  let remainder = ~before;
  for (let index = 0; index < bytes.length; index++) {
    remainder = CRC_TABLE[(remainder ^ bytes[index]) & 0xff] ^ (remainder >>> 8);
  }
  return ~remainder >>> 0;
}
