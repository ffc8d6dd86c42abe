// A sheet has one drawing part, which holds our charts side by side with the user's charts, pictures and shapes.
import type { Rectangle } from "../../address";
import { CHART_NAME_PREFIX, type Chart } from "../../sheet";
import type { Book } from "../book";
import { removePart } from "../package/parts";
import { relationshipIdOf, relationshipsOf, type Relationship } from "../package/relationships";
import type { Worksheet } from "../sheet/worksheet";
import { printable } from "../xml/escapes";
import { child, children, descendants, element, removeChildren, removeDescendants, type XmlElement } from "../xml/tree";
import { chartSpace } from "./chart";

export function setCharts(book: Book, sheet: Worksheet, charts: readonly Chart[]): void {
  const id = relationshipIdOf(sheet.find("drawing"));
  const existing = relationshipsOf(book.parts, sheet.part).find(
    (related) => related.id === id && book.parts.has(related.part),
  );
  if (!existing && charts.length === 0) return;
  const drawing = existing ?? addDrawing(book, sheet);
  const root = book.parts.edit(drawing.part);
  removeOurCharts(book, drawing.part);
  const ids = descendants(root, "cNvPr").map(({ attributes }) => Number(attributes.id) || 0);
  const firstId = 1 + ids.reduce((one, other) => Math.max(one, other), 1);
  const anchors = charts.map((chart, index) => {
    const tree = chartSpace(chart, sheet.name, book.namespaces);
    const part = book.addPart({ kind: "chart", source: drawing.part, tree });
    const identity = {
      id: firstId + index,
      name: `${CHART_NAME_PREFIX} ${index + 1}`,
      descr: printable(chart.description),
    };
    return anchor(chart.cells, chartFrame(book, part, element("cNvPr", identity)));
  });
  // First is at the back, under anything that the user put on top.
  root.children.unshift(...anchors);
  if (children(root).length > 0) return;
  sheet.remove("drawing");
  removePart(book.parts, sheet.part, drawing.id);
}

function addDrawing(book: Book, sheet: Worksheet): Relationship {
  const tree = element("xdr:wsDr", { "xmlns:xdr": book.namespaces.sheetDrawing, "xmlns:a": book.namespaces.drawing });
  const drawing = book.addPart({ kind: "drawing", source: sheet.part, tree });
  sheet.remove("drawing");
  sheet.add(element("drawing", book.linkTo(drawing)));
  return drawing;
}

function removeOurCharts({ parts }: Book, drawing: string): void {
  const root = parts.edit(drawing);
  const isOurs = (node: XmlElement): boolean =>
    node.name === "graphicFrame" &&
    (child(child(node, "nvGraphicFramePr"), "cNvPr")?.attributes.name ?? "").startsWith(CHART_NAME_PREFIX);
  const links = descendants(root)
    .filter(isOurs)
    .flatMap((frame) => descendants(frame, "chart"));
  removeChildren(root, (placed) => children(placed).some(isOurs));
  // Any that are left were grouped with the user's shapes.
  removeDescendants(root, isOurs);
  for (const id of links.map(relationshipIdOf)) if (id) removePart(parts, drawing, id);
}

function anchor({ row, column, rows, columns }: Rectangle, frame: XmlElement): XmlElement {
  const corner = (name: string, place: { col: number; row: number }): XmlElement => {
    const fields = Object.entries({ col: place.col, colOff: 0, row: place.row, rowOff: 0 });
    return element(
      name,
      {},
      fields.map(([field, value]) => element(field, {}, [String(value)])),
    );
  };
  return element("twoCellAnchor", {}, [
    corner("from", { col: column, row }),
    corner("to", { col: column + columns, row: row + rows }),
    frame,
    element("clientData"),
  ]);
}

function chartFrame(book: Book, chart: Relationship, identity: XmlElement): XmlElement {
  const { namespaces } = book;
  const link = element("c:chart", { "xmlns:c": namespaces.chart, ...book.linkTo(chart) });
  return element("graphicFrame", { macro: "", "xmlns:a": namespaces.drawing }, [
    element("nvGraphicFramePr", {}, [identity, element("cNvGraphicFramePr")]),
    element("xfrm", {}, [element("a:off", { x: 0, y: 0 }), element("a:ext", { cx: 0, cy: 0 })]),
    element("a:graphic", {}, [element("graphicData", { uri: namespaces.chart }, [link])]),
  ]);
}
