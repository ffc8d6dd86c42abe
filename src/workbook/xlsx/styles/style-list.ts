import { children, isTrue, setAttributes, type XmlElement } from "../xml/tree";

/** One list of the styles part. Entries are known by position, so they are only ever added, and never twice. */
export class StyleList {
  readonly entries: XmlElement[];
  private readonly positions = new Map<string, number>();

  constructor(private readonly list: XmlElement) {
    this.entries = children(list);
    this.entries.forEach((entry, position) => {
      const key = keyOf(entry);
      if (!this.positions.has(key)) this.positions.set(key, position);
    });
  }

  indexOf(entry: XmlElement): number {
    const key = keyOf(entry);
    const known = this.positions.get(key);
    if (known !== undefined) return known;
    this.positions.set(key, this.entries.length);
    this.list.children.push(entry);
    setAttributes(this.list, { count: this.entries.push(entry) });
    return this.entries.length - 1;
  }
}

/** The same for two entries that differ only in prefixes, in order, or in how they spell true. */
function keyOf(entry: XmlElement): string {
  const attributes = Object.entries(entry.attributes).map(([name, value]) => `${name}=${isTrue(value) ? 1 : value}`);
  return `${entry.name}(${[...attributes, ...children(entry).map(keyOf)].sort().join()})`;
}
