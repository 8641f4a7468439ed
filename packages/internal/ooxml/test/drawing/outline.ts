import { type Block, plainText, type TableRow } from "@citable/core";

/** Blocks as short lines: items indented behind their marker, and table rows with bars between cells. */
export function outline(blocks: readonly Block[]): string[] {
  const line = ({ cells }: TableRow) =>
    cells.map((cell) => (typeof cell === "string" ? cell : plainText(cell.content))).join("|");
  return blocks.flatMap((block) => {
    if (block.type === "table") return [...(block.header ?? []), ...block.rows].map(line);
    if (block.type === "listItem")
      return `${"  ".repeat(block.level ?? 0)}${block.marker ?? "-"} ${plainText(block.content)}`;
    return "content" in block ? plainText(block.content) : block.type;
  });
}
