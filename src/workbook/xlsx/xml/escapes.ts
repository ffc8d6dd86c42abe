import { damaged } from "../faults";

const ENTITIES = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }));
const REFERENCES = new Map([...ENTITIES].map(([name, character]) => [character, `&${name};`]));
const LAST_CODE_POINT = 0x10ffff;

/** What XML 1.0 cannot hold: most control characters, half a surrogate pair, and two non-characters. */
const FORBIDDEN = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const NEEDS_OFFICE_ESCAPE = new RegExp(`${FORBIDDEN.source}|\\r|_(?=x[0-9A-Fa-f]{4})`, "gu");

function reference(character: string): string {
  return REFERENCES.get(character) ?? `&#${character.charCodeAt(0)};`;
}

export function escapeText(text: string): string {
  return text.replace(/[&<>\r]/g, reference);
}

export function escapeAttribute(text: string): string {
  return text.replace(/[&<>"\t\n\r]/g, reference);
}

/** Text as it stands between tags, read as an XML parser would. */
export function unescapeText(markup: string): string {
  if (!/[&\r]/.test(markup)) return markup;
  return withPlainLineEnds(markup).replace(/&(?:#x([\da-fA-F]+);|#(\d+);|(\w+);)?/g, (found, hex, decimal, name) => {
    const code = hex ? parseInt(hex, 16) : Number(decimal);
    const character = code <= LAST_CODE_POINT ? String.fromCodePoint(code) : ENTITIES.get(name);
    if (character === undefined) throw damaged(`a text holds "${found}", which is not valid XML`);
    return character;
  });
}

export function withPlainLineEnds(markup: string): string {
  return markup.replace(/\r\n?/g, "\n");
}

/** Office writes what XML cannot hold as `_x0007_`, and so has to escape the `_` of a text that looks like that. */
export function toOfficeText(text: string): string {
  const hex = (character: string): string => character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  return text.replace(NEEDS_OFFICE_ESCAPE, (character) => `_x${hex(character)}_`);
}

export function fromOfficeText(text: string): string {
  if (!text.includes("_x")) return text;
  return text.replace(/_x([0-9A-Fa-f]{4})_/g, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
}

/** For the text of drawings, which has no escapes. */
export function printable(text: string): string {
  return text.replace(FORBIDDEN, " ");
}
