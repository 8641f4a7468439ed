import type { Tag } from "../parse/tokens.js";
import type { Margin } from "./flow.js";

/** Where in the page's plan an element lies. */
export interface Region {
  margin?: Margin;
  /** A header or footer here belongs to an article or the like, not to the site. */
  inContent?: boolean;
  /** A bare `<header>`, which a main heading shows to be the document's own title block. */
  mayBeTitle?: boolean;
  /** Inside SVG, where `<title>` is a tooltip. */
  inDrawing?: boolean;
}

const MARGIN_ELEMENTS = new Set(["nav", "search", "noscript", "select"]);
const CONTENT_ELEMENTS = new Set([
  "article",
  "section",
  "aside",
  "blockquote",
  "figure",
  "details",
  "fieldset",
]);

/** The region that an element opens, if it opens one. Only elements and roles count, never class names. */
export function regionOf({ name, attributes }: Tag, outer: Region): Region | undefined {
  const role = attributes.role?.trim().split(/\s/)[0];
  if (name === "main" || role === "main") return { inContent: true };
  if (role === "contentinfo") return { margin: "pageFooter" };
  if (MARGIN_ELEMENTS.has(name) || (role && /^(navigation|banner|search|menu|menubar)$/.test(role)))
    return { margin: outer.margin ?? "pageHeader" };
  if (outer.margin || outer.inContent) return undefined;
  if (name === "header") return { margin: "pageHeader", mayBeTitle: true };
  if (name === "footer") return { margin: "pageFooter" };
  if (CONTENT_ELEMENTS.has(name) || role === "article") return { inContent: true };
  return undefined;
}

/** What a publishing role says an element is (EPUB Structural Semantics and DPUB-ARIA). */
export function publishingRole({ attributes }: Tag): "footnote" | "endnote" | "pagebreak" | undefined {
  const { role, "epub:type": type } = attributes;
  if (!role && !type) return undefined;
  const word = /(?:^|\s|doc-)(footnote|endnote|rearnote|note|pagebreak)(?:\s|$)/.exec(
    `${type ?? ""} ${role?.startsWith("doc-") ? role : ""}`,
  )?.[1];
  if (word === "footnote" || word === "note") return "footnote";
  return word === "pagebreak" ? word : word ? "endnote" : undefined;
}
