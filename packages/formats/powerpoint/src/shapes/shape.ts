import type { Block } from "@citable/core";
import type { Box } from "../layout/box.js";
import type { Role } from "./placeholder.js";

/** What one shape says, and where. */
export interface Shape {
  role: Role;
  /** On the page. Undefined when neither the shape nor a placeholder behind it has a position. */
  box: Box | undefined;
  blocks: Block[];
  /** The type of a shape that holds text: its size in points, and whether it is bold. */
  type?: { size: number; bold: boolean };
}

/** Shapes that the author grouped. */
export interface Group {
  members: (Shape | Group)[];
}

/** The shapes at every depth, in stored order. */
export function shapesOf(members: readonly (Shape | Group)[], into: Shape[] = []): Shape[] {
  for (const member of members) {
    if ("members" in member) shapesOf(member.members, into);
    else into.push(member);
  }
  return into;
}

/** Whether a block puts words into a chunk. */
export function hasWords(block: Block): boolean {
  return block.type === "image" ? block.alt !== "" : block.type !== "warning";
}
