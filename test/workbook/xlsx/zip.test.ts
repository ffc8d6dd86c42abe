import fc from "fast-check";
import { unzipSync, Zip, ZipDeflate } from "fflate";
import { joinBytes } from "../../../src/workbook/xlsx/zip/format";
import { readZip } from "../../../src/workbook/xlsx/zip/read-zip";
import { unpack } from "../../../src/workbook/xlsx/zip/unpack";
import { pack, writeZip } from "../../../src/workbook/xlsx/zip/write-zip";
import { zip } from "./fixtures";

const files = fc.dictionary(fc.stringMatching(/^[a-zé/]{1,9}\.xml$/), fc.uint8Array({ maxLength: 300 }), {
  noNullPrototype: true,
});
const contentsOf = (archive: Uint8Array) =>
  Object.fromEntries(readZip(archive).map((entry) => [entry.name, joinBytes([...unpack(entry)])]));

function withDataDescriptors(contents: Record<string, Uint8Array>) {
  const pieces: Uint8Array[] = [];
  const archive = new Zip((_, piece) => pieces.push(piece));
  for (const [name, content] of Object.entries(contents)) {
    const file = new ZipDeflate(name);
    archive.add(file);
    file.push(content, true);
  }
  archive.end();
  return joinBytes(pieces);
}

/** Moves the sizes and the offset of the only entry, and the place of the directory, into zip64 records. */
function asZip64(archive: Uint8Array) {
  const bytes = Buffer.from(archive);
  const longs = (...values: number[]) => Buffer.from(BigUint64Array.from(values, BigInt).buffer);
  const end = bytes.subarray(-22);
  const start = end.readUInt32LE(16);
  const header = bytes.subarray(start, -22);
  const extra = Buffer.concat([
    Buffer.from("01001800", "hex"),
    longs(...[24, 20, 42].map((at) => header.readUInt32LE(at))),
  ]);
  header.fill(0xff, 20, 28).fill(0xff, 42, 46).writeUInt16LE(extra.length, 30);
  const length = header.length + extra.length;
  const record = [Buffer.from("504b0606", "hex"), longs(44), Buffer.alloc(12), longs(1, 1, length, start)];
  const locator = [Buffer.from("504b060700000000", "hex"), longs(start + length), Buffer.from("01000000", "hex")];
  return Buffer.concat([bytes.subarray(0, -22), extra, ...record, ...locator, end.fill(0xff, 8, 20)]);
}

test("archives that fflate writes read right, and their copies read right in fflate", () => {
  const writer = fc.constantFrom(zip, (contents: Record<string, Uint8Array>) => zip(contents, 0), withDataDescriptors);
  fc.assert(
    fc.property(files, writer, (contents, write) => {
      const archive = write(contents);
      expect(contentsOf(archive)).toEqual(contents);
      expect(unzipSync(writeZip(readZip(archive)))).toEqual(contents);
    }),
    { seed: 4 },
  );
});

test("what is packed here unpacks to the same, over many steps", () => {
  const content = Uint8Array.from({ length: 600_000 }, (_, index) => Math.imul(index, index * 2654435761) >>> 24);
  const archive = writeZip([pack("large.bin", [content.subarray(0, 70_000), content.subarray(70_000)])]);
  expect(Buffer.compare(unzipSync(archive)["large.bin"], content)).toBe(0);
  expect(Buffer.compare(contentsOf(archive)["large.bin"], content)).toBe(0);
});

test("a zip64 archive reads right", () => {
  const contents = { "a.xml": Uint8Array.of(1, 2, 3) };
  expect(contentsOf(asZip64(zip(contents)))).toEqual(contents);
});
