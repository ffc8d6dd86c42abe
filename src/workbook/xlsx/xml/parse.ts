import sax, { type SAXOptions, type Tag } from "sax";
import { WorkbookError } from "../../workbook";
import { damaged, megabytes, tooLarge } from "../faults";
import { FILE_LIMITS } from "../limits";
import { escapeText, withPlainLineEnds } from "./escapes";
import { children, element, type XmlElement } from "./tree";

/** Any prefix of an element's name, as part of a regular expression. */
export const PREFIX = "(?:[\\w.-]{1,64}:)?";

/** `part` names the source in messages. */
export function parseXml(markup: string, part: string): XmlElement {
  checkTreeSize(markup.length, part);
  const open = [element("document")];
  let count = 0;
  const parser = sax.parser(true, { strictEntities: true } as SAXOptions);
  parser.onerror = (error) => {
    throw invalidXml(part, error);
  };
  parser.onopentag = (tag) => {
    if (++count > FILE_LIMITS.treeElements) throw tooManyElements(part);
    if (open.length > FILE_LIMITS.treeDepth) throw invalidXml(part);
    const opened = elementOf(tag as Tag);
    open[open.length - 1].children.push(opened);
    open.push(opened);
  };
  parser.onclosetag = () => open.pop();
  parser.ontext = (text) => open[open.length - 1].children.push(text);
  parser.write(withPlainLineEnds(plainMarkup(markup, part))).close();
  const roots = children(open[0]);
  if (roots.length !== 1) throw invalidXml(part);
  return roots[0];
}

function elementOf({ name, attributes }: Tag): XmlElement {
  const nameStart = name.indexOf(":") + 1;
  return { prefix: name.slice(0, nameStart), name: name.slice(nameStart), attributes, children: [] };
}

export function checkTreeSize(bytes: number, part: string): void {
  if (bytes <= FILE_LIMITS.treeBytes) return;
  const limit = megabytes(FILE_LIMITS.treeBytes);
  throw tooLarge(`This workbook's part ${part} unpacks to ${megabytes(bytes)}, and the limit for it is ${limit}`);
}

/** Without comments, and with CDATA as ordinary text, so that every `<` starts a tag. Refuses a document type. */
export function plainMarkup(markup: string, part: string): string {
  let plain = "";
  let done = 0;
  for (let start = markup.indexOf("<!"); start >= 0; start = markup.indexOf("<!", done)) {
    if (markup.startsWith("<!DOCTYPE", start)) throw documentTypeRefused(part);
    const isText = markup.startsWith("<![CDATA[", start);
    if (!isText && !markup.startsWith("<!--", start)) throw invalidXml(part);
    const end = markup.indexOf(isText ? "]]>" : "-->", start);
    if (end < 0) throw invalidXml(part);
    plain += markup.slice(done, start);
    if (isText) plain += escapeText(withPlainLineEnds(markup.slice(start + "<![CDATA[".length, end)));
    done = end + 3;
  }
  return plain + markup.slice(done);
}

export function invalidXml(part: string, cause?: unknown): WorkbookError {
  return damaged(`its part ${part} is not valid XML`, cause);
}

function tooManyElements(part: string): WorkbookError {
  const limit = FILE_LIMITS.treeElements.toLocaleString("en-US");
  return tooLarge(`This workbook's part ${part} has more than the limit of ${limit} elements`);
}

function documentTypeRefused(part: string): WorkbookError {
  return new WorkbookError(
    "unreadable",
    `This workbook's part ${part} has a document type declaration (DTD), which no workbook may have. ` +
      "Ask for a copy saved by Excel.",
  );
}
