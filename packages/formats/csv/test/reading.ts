import { DocumentReader } from "@citable/core";
import { csv } from "@citable/csv";

export const reader = new DocumentReader({ handlers: [csv()] });

/** What a text reads as: its dialect, the text above its table, and the table's cells and lines. */
export async function readTable(text, options = {}) {
  const { metadata, blocks, warnings } = await reader.readDocument(Buffer.from(text), {
    name: "a.csv",
    ...options,
  });
  const tables = blocks.filter((block) => block.type === "table");
  const rows = tables.flatMap((table) => table.rows);
  return {
    ...metadata.properties,
    above: blocks.filter((block) => block.type !== "table").map((block) => block.content),
    header: tables[0]?.header?.[0]?.cells,
    rows: rows.map((row) => row.cells),
    lines: rows.map(({ location }) => [location.startLine, location.endLine]),
    warnings,
  };
}
