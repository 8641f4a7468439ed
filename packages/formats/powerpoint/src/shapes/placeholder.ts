import { child, type XmlElement } from "@citable/ooxml";
import type { Page } from "../page.js";

/** What a shape is for. One that is no placeholder is `free`. */
export type Role = "title" | "body" | "dt" | "ftr" | "hdr" | "sldNum" | "free";

/** Whether a shape is a header, a footer, a date or a slide number. */
export function isMargin({ role }: { role: Role }): boolean {
  return role !== "title" && role !== "body" && role !== "free";
}

/** Every other type of placeholder takes after the master's body. */
const ROLES = new Map<string | undefined, Role>([
  ["title", "title"],
  ["ctrTitle", "title"],
  ["dt", "dt"],
  ["ftr", "ftr"],
  ["hdr", "hdr"],
  ["sldNum", "sldNum"],
]);

const MASTER_STYLES: Partial<Record<Role, string>> = { title: "p:titleStyle", body: "p:bodyStyle" };

/** What a shape takes from its layout and master (ECMA-376 part 1, 19.3.1.36). */
export interface Inheritance {
  role: Role;
  /** The placeholders behind the shape, nearest first. */
  ancestors: XmlElement[];
  /** The list styles behind the shape's own, nearest first. */
  styles: (XmlElement | undefined)[];
}

/** Finds the placeholders behind a shape, in the page's layout and master. */
export function inheritanceOf(shape: XmlElement, { layout, master, presentation }: Page): Inheritance {
  const own = placeholderOf(shape);
  if (!own) return { role: "free", ancestors: [], styles: [presentation.defaultTextStyle] };
  const inLayout = counterpart(shape, layout?.placeholders ?? []);
  const role = roleOf(own.type === undefined && inLayout ? inLayout : shape);
  const inMaster = master?.placeholders.find((candidate) => roleOf(candidate) === role);
  const ancestors = [inLayout, inMaster].filter((ancestor) => ancestor !== undefined);
  const styles = [
    ...ancestors.map((ancestor) => child(ancestor, "p:txBody", "a:lstStyle")),
    child(master?.root, "p:txStyles", MASTER_STYLES[role] ?? "p:otherStyle"),
    presentation.defaultTextStyle,
  ];
  return { role, ancestors, styles };
}

/** The index decides. Slides pasted from other decks keep an index that now means something else, or nothing. */
function counterpart(shape: XmlElement, candidates: readonly XmlElement[]): XmlElement | undefined {
  const { type, idx = "0" } = placeholderOf(shape) ?? {};
  const alike = candidates.filter((candidate) => roleOf(candidate) === roleOf(shape));
  return (
    (type === undefined ? candidates : alike).find(
      (candidate) => (placeholderOf(candidate)?.idx ?? "0") === idx,
    ) ??
    alike.find((candidate) => placeholderOf(candidate)?.type === type) ??
    (roleOf(shape) === "body" ? undefined : alike[0])
  );
}

function roleOf(placeholder: XmlElement): Role {
  return ROLES.get(placeholderOf(placeholder)?.type) ?? "body";
}

/** The attributes of the shape's `p:ph`. */
export function placeholderOf(shape: XmlElement): XmlElement["attributes"] | undefined {
  return child(nonVisual(shape), "p:nvPr", "p:ph")?.attributes;
}

/** The `p:nvSpPr`, `p:nvPicPr` or the like, which holds a shape's name, alt text and placeholder. */
export function nonVisual(shape: XmlElement): XmlElement | undefined {
  return shape.children.find(({ name }) => name.startsWith("p:nv"));
}
