// XML as plain data. Elements are found by their local name, so any prefix and both ISO namespaces read alike.

export type Attributes = Record<string, string>;
export type XmlNode = XmlElement | string;

export interface XmlElement {
  /** With its colon, or empty. Null takes the parent's, so that what we add speaks as the part around it does. */
  readonly prefix: string | null;
  readonly name: string;
  attributes: Attributes;
  children: XmlNode[];
}

/** True is written as 1 and false as 0. Undefined is no attribute. */
export type AttributeValues = Readonly<Record<string, string | number | boolean | undefined>>;
export type Content = readonly (XmlNode | false | null | undefined)[];

export function element(qualifiedName: string, attributes: AttributeValues = {}, content: Content = []): XmlElement {
  const nameStart = qualifiedName.indexOf(":") + 1;
  const created: XmlElement = {
    prefix: nameStart > 0 ? qualifiedName.slice(0, nameStart) : null,
    name: qualifiedName.slice(nameStart),
    attributes: {},
    children: content.filter((node): node is XmlNode => Boolean(node)),
  };
  setAttributes(created, attributes);
  return created;
}

/** The many elements that hold nothing but a `val`. */
export function setting(name: string, value: string | number | boolean): XmlElement {
  return element(name, { val: value });
}

export function setAttributes({ attributes }: Pick<XmlElement, "attributes">, values: AttributeValues): void {
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined) delete attributes[name];
    else attributes[name] = String(typeof value === "boolean" ? Number(value) : value);
  }
}

export function isTrue(attribute: string | undefined): boolean {
  return attribute === "1" || attribute === "true";
}

export function children(parent: XmlElement | undefined, name?: string): XmlElement[] {
  const elements = parent?.children.filter((node) => typeof node !== "string") ?? [];
  return name === undefined ? elements : elements.filter((node) => node.name === name);
}

export function child(parent: XmlElement | undefined, name: string): XmlElement | undefined {
  return parent?.children.find((node): node is XmlElement => typeof node !== "string" && node.name === name);
}

/** At any depth, in document order. With no names, all of them. */
export function descendants(parent: XmlElement | undefined, ...names: string[]): XmlElement[] {
  const found: XmlElement[] = [];
  const visit = (node: XmlElement): void => {
    if (names.length === 0 || names.includes(node.name)) found.push(node);
    children(node).forEach(visit);
  };
  children(parent).forEach(visit);
  return found;
}

export function textOf(parent: XmlElement | undefined): string {
  return parent?.children.filter((node) => typeof node === "string").join("") ?? "";
}

export function removeChildren(parent: XmlElement | undefined, isUnwanted: (node: XmlElement) => boolean): void {
  if (parent) parent.children = parent.children.filter((node) => typeof node === "string" || !isUnwanted(node));
}

export function removeDescendants(parent: XmlElement, isUnwanted: (node: XmlElement) => boolean): void {
  for (const node of children(parent)) removeDescendants(node, isUnwanted);
  removeChildren(parent, isUnwanted);
}

/** Adds the element after those of its kind, where the schema's `order` of names wants it. */
export function insertInOrder(parent: XmlElement, added: XmlElement, order: readonly string[]): XmlElement {
  const later = order.slice(order.indexOf(added.name) + 1);
  const index = parent.children.findIndex((node) => typeof node !== "string" && later.includes(node.name));
  parent.children.splice(index < 0 ? parent.children.length : index, 0, added);
  return added;
}

export function ensureChild(parent: XmlElement, name: string, order: readonly string[]): XmlElement {
  return child(parent, name) ?? insertInOrder(parent, element(name), order);
}

export function recount(list: XmlElement): void {
  setAttributes(list, { count: children(list).length });
}

export function copyOf(original: XmlElement): XmlElement {
  const content = original.children.map((node) => (typeof node === "string" ? node : copyOf(node)));
  return { ...original, attributes: { ...original.attributes }, children: content };
}
