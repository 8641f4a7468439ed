import type { Block, Place, Warning } from "@citable/core";
import type { Annotation, Extras } from "./engine/engine.js";
import type { Rect } from "./geometry/rect.js";

/** A warning names no more attachments than this. */
const MOST_NAMES = 20;

/** The text of a page's annotations: text boxes and stamps as paragraphs, and the rest as comments. */
export function annotationBlocks(
  annotations: readonly Annotation[],
  locate: (rects: Rect[]) => Place,
): Block[] {
  return annotations.flatMap((annotation): Block[] => {
    const { kind, author } = annotation;
    const content = annotation.text.replace(/\r\n?/g, "\n").trim();
    if (!content) return [];
    const location = locate([annotation]);
    if (kind === "text" || kind === "stamp") return [{ type: "paragraph", content, location }];
    return [{ type: "note", kind: "comment", content, location, ...(author && { author }) }];
  });
}

/** Warnings for the annotations of a page that hold more than their text. */
export function annotationLosses(annotations: readonly Annotation[], page: number): Warning[] {
  const has = (test: (annotation: Annotation) => boolean) => annotations.some(test);
  return [
    has(({ kind }) => kind === "attachment") && `Page ${page} has an attached file, which was not read.`,
    has(({ kind, text }) => kind === "stamp" && !text.trim()) &&
      `Page ${page} has a stamp whose lettering was not read.`,
  ].flatMap((message) => (message ? { code: "unsupported_content", message } : []));
}

/** Warnings for what a file holds beside its pages. A portfolio is a cover page with attachments. */
export function extraLosses({ attachments, hasXfa }: Extras): Warning[] {
  const more = attachments.length - MOST_NAMES;
  const names = attachments.slice(0, MOST_NAMES).join(", ") + (more > 0 ? ` and ${more} more` : "");
  return [
    attachments.length > 0 &&
      `The PDF has attached files, which were not read: ${names}. Save them from a PDF viewer to read them.`,
    hasXfa &&
      "The PDF has an XFA form. Only its pages and ordinary fields were read: print it to a new PDF to read the rest.",
  ].flatMap((message) => (message ? { code: "unsupported_content", message } : []));
}
