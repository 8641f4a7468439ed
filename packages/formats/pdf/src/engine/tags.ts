/** A block-level element of a tagged file's structure tree. All text in one element of a page shares one object. */
export interface Tag {
  /** After role mapping: `H1`, `P`, `LI`, `TD`, `Figure` and so on (ISO 32000-1, 14.8.4), or `Artifact`. */
  role: string;
  /** Its position in the tree's order on this page, from 0; -1 for an artifact, which is outside the tree. */
  order: number;
  /** The nearest block-level element around it. */
  parent: Tag | undefined;
  /** The description of a figure or formula. */
  alt?: string;
  /** Set on `TH` and `TD`. */
  rowSpan?: number;
  colSpan?: number;
  /** Whether some of its content is on another page. Unset where the engine cannot tell. */
  isPartial?: boolean;
}

/** A structure element as an engine finds it. A string child names a piece of marked content. */
export interface StructureNode extends Pick<Tag, "role" | "alt" | "rowSpan" | "colSpan" | "isPartial"> {
  children: (StructureNode | string)[];
}

/** The tag of what a file marks as no part of its content: running text, rules and backgrounds. */
export const ARTIFACT: Tag = { role: "Artifact", order: -1, parent: undefined };
/** No sound tree is deeper than this. */
export const DEEPEST_TREE = 64;

/** Inline, grouping and unknown roles are passed over, and their text belongs to the block around them. */
const BLOCK_ROLE =
  /^(?:H[1-6]?|Title|P|L|LI|Lbl|LBody|Caption|Note|FENote|TOCI?|BlockQuote|BibEntry|Code|Figure|Formula|Table|THead|TBody|TFoot|TR|TH|TD|Artifact)$/;

/** The tag of each piece of marked content in a page's tree. */
export function tagsByContent(roots: readonly StructureNode[]): Map<string, Tag> {
  const tags = new Map<string, Tag>();
  let order = 0;
  const visit = (node: StructureNode, parent: Tag | undefined): void => {
    const { role, alt, rowSpan, colSpan, children } = node;
    const tag = isBlock(role, parent) ? { role, order: order++, parent, alt, rowSpan, colSpan } : parent;
    if (tag && node.isPartial !== undefined) tag.isPartial ||= node.isPartial;
    for (const child of children) {
      if (typeof child !== "string") visit(child, tag);
      else if (tag) tags.set(child, tag);
    }
  };
  for (const root of roots) visit(root, undefined);
  return tags;
}

/** The tag, or the nearest one around it, that has one of these roles. */
export function enclosing(tag: Tag | undefined, ...roles: string[]): Tag | undefined {
  let found = tag;
  while (found && !roles.includes(found.role)) found = found.parent;
  return found;
}

function isBlock(role: string, parent: Tag | undefined): boolean {
  if (role === "Lbl") return parent?.role === "LI";
  if (role === "Code") return parent?.role !== "P";
  return BLOCK_ROLE.test(role);
}
