import type { PDFPageProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import { raiseGlyphs } from "../baselines.js";
import { displayOf, shownPage } from "../display.js";
import type { PageGeometry } from "../engine.js";
import { placeSpaces } from "../spaces.js";
import { type StructureNode, tagsByContent } from "../tags.js";
import { readAnnotations } from "./annotations.js";
import type { Library } from "./library.js";
import { runOperators } from "./operators.js";
import type { Font } from "./text.js";

type TreeNode = { role: string; alt?: string; children: TreeNode[] } | { type: string; id: string };

/**
 * Reads one page's geometry and frees the page. It follows the drawing operators, since pdf.js's own text content
 * has no positions within a run, no colours and no word of characters that a font fails to map.
 */
export async function readPage(library: Library, page: PDFPageProxy): Promise<PageGeometry> {
  try {
    const [left = 0, top = 0, right = 0, bottom = 0] = page.view;
    const { display, sheet } = displayOf({ left, top, right, bottom }, page.rotate / 90, page.userUnit);
    const { fnArray, argsArray } = await page.getOperatorList({
      annotationMode: library.AnnotationMode.DISABLE,
    });
    const names = new Map(Object.entries(library.OPS).map(([name, code]) => [code, name]));
    const nameOf = (code: number) => names.get(code) ?? "";
    const operators = fnArray.map((code, at) => ({ name: nameOf(code), values: argsArray[at] ?? [] }));
    const tree = (await page.getStructTree().catch(() => null)) as { children: TreeNode[] } | null;
    const tags = tagsByContent(nodesOf(tree?.children ?? []).filter((node) => typeof node !== "string"));
    const fontOf = (id: string): Font | undefined => {
      // A font that failed to load is stored as the text of its error.
      const font: unknown = page.commonObjs.has(id) && page.commonObjs.get(id);
      return font && typeof font === "object" ? (font as Font) : undefined;
    };
    const { glyphs, spaces, graphics } = runOperators(operators, { display, tags, fontOf, nameOf });
    placeSpaces(raiseGlyphs(glyphs), spaces);
    const overlay = readAnnotations(await page.getAnnotations(), display);
    return shownPage(sheet, glyphs, graphics, overlay);
  } finally {
    page.cleanup();
  }
}

/** pdf.js does not give the spans of cells. It names marked content as in `p12R_mc3`. */
function nodesOf(nodes: readonly TreeNode[]): StructureNode["children"] {
  return nodes.flatMap((node): StructureNode["children"] => {
    if (!("role" in node)) return node.type === "content" ? [node.id.replace(/^.*_mc/, "")] : [];
    const { role, alt, children } = node;
    return [
      {
        role,
        children: nodesOf(children),
        ...((role === "TD" || role === "TH") && { rowSpan: 1, colSpan: 1 }),
        ...((role === "Figure" || role === "Formula") && { alt }),
      },
    ];
  });
}
