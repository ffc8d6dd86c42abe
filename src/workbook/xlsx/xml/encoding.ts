import { damaged } from "../faults";

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n';
const DECLARATION_BYTES = 100;
const BATCH_LENGTH = 256 * 1024;

/** From a part's first bytes: its byte order mark, else the width of its first `<`, else what it declares. */
export function encodingOf(start: Uint8Array): string {
  const [first, second] = start;
  if ((first === 0xff && second === 0xfe) || (first === 0x3c && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second === 0x3c)) return "utf-16be";
  const declaration = String.fromCharCode(...start.subarray(0, DECLARATION_BYTES));
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(declaration)?.[1];
  // Some writers declare UTF-16 and then write UTF-8.
  return declared === undefined || /^utf/i.test(declared) ? "utf-8" : declared;
}

/** Much faster than piece by piece. */
export function decode(bytes: Uint8Array, part: string): string {
  return readable(part, () => decoderFor(bytes).decode(bytes));
}

export function* decodePieces(pieces: Iterable<Uint8Array>, part: string): Generator<string, void> {
  let decoder: TextDecoder | undefined;
  for (const piece of pieces) {
    if (piece.length > 0) yield readable(part, () => (decoder ??= decoderFor(piece)).decode(piece, { stream: true }));
  }
}

/** The bytes of a part with this markup, in batches. */
export function* encodePart(markup: Iterable<string>): Generator<Uint8Array, void> {
  const encoder = new TextEncoder();
  let batch = DECLARATION;
  for (const piece of markup) {
    batch += piece;
    if (batch.length < BATCH_LENGTH) continue;
    yield encoder.encode(batch);
    batch = "";
  }
  yield encoder.encode(batch);
}

function decoderFor(start: Uint8Array): TextDecoder {
  return new TextDecoder(encodingOf(start), { fatal: true });
}

function readable(part: string, read: () => string): string {
  try {
    return read();
  } catch (error) {
    throw damaged(`its part ${part} holds text that cannot be read`, error);
  }
}
