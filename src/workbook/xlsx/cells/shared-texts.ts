import { damaged, MEGABYTE, tooLarge } from "../faults";
import { FILE_LIMITS } from "../limits";
import type { Package } from "../package/package";
import { fromOfficeText, unescapeText } from "../xml/escapes";
import { parseXml, plainMarkup, PREFIX } from "../xml/parse";
import { plainTextOf } from "./stored-cell";

/** A table up to this size is read to its end at once, and so has its checksum checked. */
const BATCH_LENGTH = 8 * MEGABYTE;
const ITEM_TAG = new RegExp(`<(/?)${PREFIX}si(?:\\s[^<>]*?)?(/?)>`, "g");
const PLAIN_ITEM = new RegExp(`^<${PREFIX}t(?: xml:space="preserve")?>([^<]*)</${PREFIX}t>$`);

/** The texts that all sheets share. The table is unpacked only as far as needed, and only what is asked for is read. */
export class SharedTexts {
  private readonly items: string[] = [];
  private readonly texts = new Map<number, string>();
  private source?: Generator<string, void>;
  private pending = "";
  private isExhausted = false;
  private fault?: unknown;

  constructor(
    private readonly parts: Package,
    private readonly part: string | undefined,
  ) {}

  at(index: number): string {
    let text = this.texts.get(index);
    if (text === undefined) this.texts.set(index, (text = fromOfficeText(this.read(index))));
    return text;
  }

  private read(index: number): string {
    const { part } = this;
    while (part && index >= this.items.length && !this.isExhausted) this.advance(part);
    const markup = this.items[index];
    if (!part || markup === undefined) throw damaged("a cell refers to a text that the file does not hold");
    const plain = PLAIN_ITEM.exec(markup);
    return plain ? unescapeText(plain[1]) : plainTextOf(parseXml(`<si>${markup}</si>`, part));
  }

  /** A stream that failed cannot go on, so its fault answers every later call. */
  private advance(part: string): void {
    if (this.fault) throw this.fault;
    try {
      this.split(this.pending + this.nextBatch(part), part);
    } catch (error) {
      this.fault = error;
      throw error;
    }
  }

  private nextBatch(part: string): string {
    this.source ??= this.parts.stream(part);
    let batch = "";
    while (batch.length < Math.max(BATCH_LENGTH, this.pending.length) && !this.isExhausted) {
      const { done, value } = this.source.next();
      if (done) this.isExhausted = true;
      else batch += value;
    }
    return batch;
  }

  private split(batch: string, part: string): void {
    // A comment or a CDATA section may hide a tag, and may end in the next batch: such a table is read whole.
    if (!this.isExhausted && batch.includes("<!")) {
      this.pending = batch;
      return;
    }
    const markup = plainMarkup(batch, part);
    let start = 0;
    let done = 0;
    for (const { 0: found, 1: closing, 2: selfClosing, index } of markup.matchAll(ITEM_TAG)) {
      if (closing || selfClosing) {
        this.add(closing ? markup.slice(start, index) : "");
        done = index + found.length;
      }
      start = index + found.length;
    }
    this.pending = markup.slice(done);
  }

  private add(item: string): void {
    if (this.items.push(item) <= FILE_LIMITS.sharedTexts) return;
    const limit = FILE_LIMITS.sharedTexts.toLocaleString("en-US");
    throw tooLarge(`This workbook has more than the limit of ${limit} different texts`);
  }
}
