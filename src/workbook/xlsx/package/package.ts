import { damaged, megabytes, tooLarge } from "../faults";
import { FILE_LIMITS } from "../limits";
import { decode, decodePieces, encodePart } from "../xml/encoding";
import { checkTreeSize, parseXml } from "../xml/parse";
import { serialize } from "../xml/serialize";
import type { XmlElement } from "../xml/tree";
import { joinBytes, type ZipEntry } from "../zip/format";
import { unpack } from "../zip/unpack";
import { pack, writeZip } from "../zip/write-zip";

/** The markup to save, in pieces; null while the part's entry is still right. */
type Render = () => Iterable<string> | null;

interface Part {
  readonly name: string;
  /** Left out for a part that we made. */
  entry?: ZipEntry;
  tree?: XmlElement;
  render?: Render;
}

/** The parts of a file. Each stays packed until it is asked for, and is saved as it came unless it changed. */
export class Package {
  private readonly parts = new Map<string, Part>();
  private readonly unpacked = new Set<ZipEntry>();
  private unpackedBytes = 0;

  constructor(entries: readonly ZipEntry[]) {
    for (const entry of entries) {
      if (this.has(entry.name) && entry.size > 0) throw damaged(`it has two parts named ${entry.name}`);
      this.parts.set(keyOf(entry.name), { name: entry.name, entry });
    }
  }

  has(name: string): boolean {
    return this.parts.has(keyOf(name));
  }

  /** False for a part that is missing, or that we made. */
  isStored(name: string): boolean {
    return this.parts.get(keyOf(name))?.entry !== undefined;
  }

  /** Unpacked, as the file held it. */
  sizeOf(name: string): number {
    return this.part(name).entry?.size ?? 0;
  }

  /** For a look at how a part starts, whatever its size. */
  textPieces(name: string): Generator<string, void> {
    return decodePieces(this.pieces(name), name);
  }

  /** For a reader that may go on to the end. */
  stream(name: string): Generator<string, void> {
    this.admit(name);
    return this.textPieces(name);
  }

  text(name: string): string {
    return decode(this.bytes(name), name);
  }

  bytes(name: string): Uint8Array {
    this.admit(name);
    return joinBytes([...this.pieces(name)]);
  }

  /** To read only. */
  xml(name: string): XmlElement {
    checkTreeSize(this.sizeOf(name), name);
    return (this.part(name).tree ??= parseXml(this.text(name), name));
  }

  /** To change in place. If it ends as it began, the part keeps its bytes. */
  edit(name: string): XmlElement {
    const part = this.part(name);
    const tree = this.xml(name);
    if (!part.render) {
      const before = serialize(tree);
      part.render = () => {
        const after = serialize(tree);
        return after === before ? null : [after];
      };
    }
    return tree;
  }

  add(name: string, tree: XmlElement): void {
    this.parts.set(keyOf(name), { name, tree, render: () => [serialize(tree)] });
  }

  /** Hands a part over to an owner that holds it in a form of its own. */
  renderWith(name: string, render: Render): void {
    const part = this.part(name);
    const fallback = part.render;
    part.render = () => render() ?? fallback?.() ?? null;
  }

  replaceBytes(name: string, content: Uint8Array): void {
    const part = this.part(name);
    part.entry = pack(part.name, [content]);
  }

  remove(name: string): void {
    this.parts.delete(keyOf(name));
  }

  save(): Uint8Array {
    const entries = [...this.parts.values()].map(({ name, entry, render }) => {
      const markup = render?.() ?? null;
      return entry && markup === null ? entry : pack(name, encodePart(markup ?? []));
    });
    return writeZip(entries);
  }

  private part(name: string): Part {
    const part = this.parts.get(keyOf(name));
    if (!part) throw damaged(`its part ${name} is missing`);
    return part;
  }

  private pieces(name: string): Iterable<Uint8Array> {
    const { entry, render } = this.part(name);
    return entry ? unpack(entry) : encodePart(render?.() ?? []);
  }

  private admit(name: string): void {
    const { entry } = this.part(name);
    if (!entry || this.unpacked.has(entry)) return;
    checkPartSize(entry);
    if (this.unpackedBytes + entry.size > FILE_LIMITS.unpackedBytes) {
      throw tooLarge(`The sheets that are needed unpack past the limit of ${megabytes(FILE_LIMITS.unpackedBytes)}`);
    }
    this.unpacked.add(entry);
    this.unpackedBytes += entry.size;
  }
}

function checkPartSize({ name, size, packed }: ZipEntry): void {
  const { partBytes, anyRatioBytes, ratio } = FILE_LIMITS;
  const excess = `This workbook's part ${name} unpacks to ${megabytes(size)}`;
  if (size > partBytes) throw tooLarge(`${excess}, and the limit is ${megabytes(partBytes)}`);
  if (size > anyRatioBytes && size > ratio * packed.length) {
    throw tooLarge(`${excess}, past the limit of ${ratio} times its packed size`);
  }
}

/** Names match in any letter case, with either slash, and with or without percent escapes. */
export function keyOf(name: string): string {
  const path = name.replaceAll("\\", "/").replace(/^\//, "");
  try {
    return decodeURIComponent(path).toLowerCase();
  } catch {
    return path.toLowerCase();
  }
}
