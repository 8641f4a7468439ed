import { ARTIFACT, DEEPEST_TREE, type StructureNode, type Tag, tagsByContent } from "../tags.js";
import { OBJECT_FORM } from "./graphics.js";
import type { Runtime } from "./runtime.js";

/** The tag of each object on a page that has one. Empty for a page with no structure tree. */
export function readTags(runtime: Runtime, page: number): Map<number, Tag> {
  const { api } = runtime;
  const byContent = tagsByContent(readTree(runtime, page));
  const tags = new Map<number, Tag>();
  if (byContent.size === 0) return tags;
  const visit = (object: number, outer: Tag | undefined): void => {
    // A form XObject numbers its marked content afresh, so the tag around the form comes first.
    const tag =
      outer ??
      byContent.get(String(api.FPDFPageObj_GetMarkedContentID(object))) ??
      (isArtifact(runtime, object) ? ARTIFACT : undefined);
    if (tag) tags.set(object, tag);
    if (api.FPDFPageObj_GetType(object) !== OBJECT_FORM) return;
    for (let at = 0, count = api.FPDFFormObj_CountObjects(object); at < count; at++) {
      visit(api.FPDFFormObj_GetObject(object, at), tag);
    }
  };
  for (let at = 0, count = api.FPDFPage_CountObjects(page); at < count; at++) {
    visit(api.FPDFPage_GetObject(page, at), undefined);
  }
  return tags;
}

function readTree(runtime: Runtime, page: number): StructureNode[] {
  const { api } = runtime;
  const tree = api.FPDF_StructTree_GetForPage(page);
  if (!tree) return [];
  const roots: StructureNode[] = [];
  const seen = new Set([0]);
  for (let at = 0, count = api.FPDF_StructTree_CountChildren(tree); at < count; at++) {
    const element = api.FPDF_StructTree_GetChildAtIndex(tree, at);
    if (!seen.has(element)) roots.push(readElement(runtime, element, seen, 1));
  }
  api.FPDF_StructTree_Close(tree);
  return roots;
}

function readElement(runtime: Runtime, element: number, seen: Set<number>, depth: number): StructureNode {
  const { api } = runtime;
  seen.add(element);
  const role = runtime.text((to, size) => api.FPDF_StructElement_GetType(element, to, size));
  const node: StructureNode = { role, children: [], isPartial: false };
  if (role === "TD" || role === "TH") {
    node.rowSpan = readSpan(runtime, element, "RowSpan");
    node.colSpan = readSpan(runtime, element, "ColSpan");
  } else if (role === "Figure" || role === "Formula") {
    node.alt = runtime.text((to, size) => api.FPDF_StructElement_GetAltText(element, to, size)) || undefined;
  }
  const count = depth < DEEPEST_TREE ? api.FPDF_StructElement_CountChildren(element) : 0;
  for (let at = 0; at < count; at++) {
    const child = api.FPDF_StructElement_GetChildAtIndex(element, at);
    const content = child ? -1 : api.FPDF_StructElement_GetChildMarkedContentID(element, at);
    if (content >= 0) node.children.push(String(content));
    // PDFium counts the children on other pages, but does not give them. Nor does it give a link's annotation.
    else if (!child) node.isPartial ||= role !== "Link";
    else if (!seen.has(child)) node.children.push(readElement(runtime, child, seen, depth + 1));
  }
  return node;
}

function readSpan(runtime: Runtime, cell: number, name: string): number {
  const { api, scratch } = runtime;
  for (let at = 0, count = api.FPDF_StructElement_GetAttributeCount(cell); at < count; at++) {
    const attributes = api.FPDF_StructElement_GetAttributeAtIndex(cell, at);
    const value = runtime.withString(name, (key) => api.FPDF_StructElement_Attr_GetValue(attributes, key));
    if (value && api.FPDF_StructElement_Attr_GetNumberValue(value, scratch)) {
      return Math.max(1, Math.floor(runtime.float(0)));
    }
  }
  return 1;
}

function isArtifact(runtime: Runtime, object: number): boolean {
  const { api } = runtime;
  for (let at = 0, count = api.FPDFPageObj_CountMarks(object); at < count; at++) {
    const mark = api.FPDFPageObj_GetMark(object, at);
    const name = runtime.text((to, size) =>
      runtime.length((length) => api.FPDFPageObjMark_GetName(mark, to, size, length)),
    );
    if (name === "Artifact") return true;
  }
  return false;
}
