import { children, element, removeChildren, type XmlElement } from "../xml/tree";
import { PACKAGE_RELATIONSHIPS } from "./namespaces";
import type { Package } from "./package";

/** Stands for the package itself, as the source of a relationship. */
export const PACKAGE_ROOT = "";

export interface Relationship {
  readonly id: string;
  /** The last word of its type, which Strict and Transitional share: "worksheet", "table". */
  readonly kind: string;
  readonly part: string;
}

export function relationshipsPart(source: string): string {
  return source.replace(/[^/]*$/, (file) => `_rels/${file}.rels`);
}

/** Those that lead to a part, and not outside the file. */
export function relationshipsOf(parts: Package, source: string): Relationship[] {
  const name = relationshipsPart(source);
  if (!parts.has(name)) return [];
  return children(parts.xml(name), "Relationship")
    .filter(({ attributes }) => attributes.TargetMode !== "External")
    .map(({ attributes: { Id = "", Type = "", Target = "" } }) => ({
      id: Id,
      kind: Type.slice(Type.lastIndexOf("/") + 1),
      part: resolve(source, Target),
    }));
}

/** The parts of one kind that the source points at and that are there. */
export function relatedParts(parts: Package, source: string, kind: string): string[] {
  return relationshipsOf(parts, source)
    .filter((relationship) => relationship.kind === kind && parts.has(relationship.part))
    .map(({ part }) => part);
}

/** The element's `r:id`, under whatever prefix. */
export function relationshipIdOf(holder: XmlElement | undefined): string | undefined {
  return Object.entries(holder?.attributes ?? {}).find(([name]) => /^(?!xmlns:).+:id$/.test(name))?.[1];
}

/** Returns the new relationship's id. */
export function addRelationship(parts: Package, source: string, target: { type: string; part: string }): string {
  const name = relationshipsPart(source);
  if (!parts.has(name)) parts.add(name, element("Relationships", { xmlns: PACKAGE_RELATIONSHIPS }));
  const list = parts.edit(name);
  const taken = new Set(children(list).map(({ attributes }) => attributes.Id));
  const id = firstFree(
    (number) => `rId${number}`,
    (candidate) => taken.has(candidate),
  );
  list.children.push(element("Relationship", { Id: id, Type: target.type, Target: pathFrom(source, target.part) }));
  return id;
}

export function removeRelationship(parts: Package, source: string, id: string): void {
  const name = relationshipsPart(source);
  if (!parts.has(name)) return;
  const list = parts.edit(name);
  removeChildren(list, ({ attributes }) => attributes.Id === id);
  if (children(list).length === 0) parts.remove(name);
}

export function firstFree(nameFor: (number: number) => string, isTaken: (name: string) => boolean): string {
  let number = 1;
  while (isTaken(nameFor(number))) number++;
  return nameFor(number);
}

function resolve(source: string, target: string): string {
  const steps = target.replaceAll("\\", "/").split("/");
  const path = steps[0] === "" ? [] : source.split("/").slice(0, -1);
  for (const step of steps) {
    if (step === "..") path.pop();
    else if (step !== "" && step !== ".") path.push(step);
  }
  return path.join("/");
}

/** Relative, as Excel writes it: some readers know no other form. */
function pathFrom(source: string, target: string): string {
  const from = source.split("/").slice(0, -1);
  const to = target.split("/");
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return "../".repeat(from.length - shared) + to.slice(shared).join("/");
}
