import { DOMParser, type Node } from "@xmldom/xmldom";
import fc from "fast-check";
import { WorkbookError } from "../../../src/workbook/workbook";
import { escapeText, fromOfficeText, toOfficeText, unescapeText } from "../../../src/workbook/xlsx/xml/escapes";
import { parseXml } from "../../../src/workbook/xlsx/xml/parse";
import { serialize } from "../../../src/workbook/xlsx/xml/serialize";
import { element, type XmlElement, type XmlNode } from "../../../src/workbook/xlsx/xml/tree";

const text = fc.string({ unit: fc.constantFrom(..."a é日🚀<>&\"'\t\n\r;#]!-"), minLength: 1, maxLength: 8 });

/** Each element's text comes first, so that no two texts run together. */
const { tree } = fc.letrec<{ tree: XmlElement }>((tie) => ({
  tree: fc
    .record({
      name: fc.constantFrom("c", "row", "t"),
      attributes: fc.dictionary(fc.constantFrom("r", "s", "val"), text),
      content: fc.option(text),
      inner: fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(tie("tree"), { maxLength: 3 })),
    })
    .map(({ name, attributes, content, inner }) => element(name, attributes, [content, ...inner])),
}));

function outlineOf(node: XmlNode): unknown {
  return typeof node === "string" ? node : [node.name, { ...node.attributes }, node.children.map(outlineOf)];
}

function outlineOfDom(node: Node): unknown {
  if (!("attributes" in node)) return node.nodeValue;
  const attributes = [...(node.attributes as Iterable<Node>)].map(({ nodeName, nodeValue }) => [nodeName, nodeValue]);
  return [node.nodeName, Object.fromEntries(attributes), [...node.childNodes].map(outlineOfDom)];
}

test("any tree is written so that our parser, and another, read it back", () => {
  const property = fc.property(tree, (root) => {
    const markup = serialize(root);
    expect(outlineOf(parseXml(markup, "part"))).toEqual(outlineOf(root));
    expect(outlineOfDom(new DOMParser().parseFromString(markup, "text/xml").documentElement!)).toEqual(outlineOf(root));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("any text comes back from its escapes, also what XML cannot hold", () => {
  const unit = fc.constantFrom(
    "a",
    "_",
    "_x0041_",
    "x000D",
    "\0",
    "\x07",
    "\r",
    "\n",
    "\ud83d",
    "🚀",
    "\uffff",
    "&",
    "<",
  );
  const property = fc.property(fc.string({ unit, maxLength: 8 }), (original) => {
    expect(fromOfficeText(unescapeText(escapeText(toOfficeText(original))))).toBe(original);
  });
  fc.assert(property, { seed: 2, numRuns: 1000 });
});

test("markup with a piece cut out or put in gives a tree or a message", () => {
  const added = fc.constantFrom("", "<", ">", "&", '"', "</c>", "<!--", "<![CDATA[", "<!DOCTYPE", "<?", "&#xFFFFFFF;");
  const property = fc.property(tree, fc.nat(), fc.nat(6), added, (root, place, cut, piece) => {
    const markup = serialize(root);
    const at = place % markup.length;
    try {
      expect(parseXml(markup.slice(0, at) + piece + markup.slice(at + cut), "part").name).not.toBe("");
    } catch (error) {
      expect(error).toBeInstanceOf(WorkbookError);
    }
  });
  fc.assert(property, { seed: 3, numRuns: 1000 });
});
