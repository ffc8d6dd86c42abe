import { escapeAttribute, escapeText } from "./escapes";
import type { Attributes, XmlNode } from "./tree";

export function serialize(node: XmlNode, parentPrefix = ""): string {
  if (typeof node === "string") return escapeText(node);
  const prefix = node.prefix ?? parentPrefix;
  const content = node.children.map((inner) => serialize(inner, prefix)).join("");
  return tag(prefix + node.name, node.attributes, content);
}

/** `content` is markup already. */
export function tag(name: string, attributes: Attributes, content: string): string {
  const opening = `<${name}${serializeAttributes(attributes)}`;
  return content === "" ? `${opening}/>` : `${opening}>${content}</${name}>`;
}

export function serializeAttributes(attributes: Attributes): string {
  let markup = "";
  for (const name in attributes) markup += ` ${name}="${escapeAttribute(attributes[name])}"`;
  return markup;
}
