import type { ContentBlock, Place, ReadContext, Source } from "@citable/core";
import { html as htmlHandler, readChapter } from "@citable/html";
import { Parser, Renderer, type Token, type Tokens } from "marked";
import { newlinesIn } from "../rewriting.js";
import { isPlainHtml, type SourceToken } from "../source-token.js";

/** A stretch of the HTML made for a table, with the first and last source line that each of its lines stands for. */
interface Rendered {
  html: string;
  lines: (readonly [number, number])[];
}

/** The options for web pages do not decide how Markdown is read. */
const HTML_DEFAULTS = Object.fromEntries(
  Object.entries(htmlHandler().readOptions ?? {}).map(([name, option]) => [name, option.default]),
);

class CellRenderer extends Renderer {
  override html(token: Tokens.HTML | Tokens.Tag): string {
    const { tokens } = token as { tokens?: Token[] };
    return tokens ? this.parser.parseInline(tokens) : token.text;
  }
}

/**
 * The blocks that the HTML reader makes of a table whose first line is `startLine`, with the Markdown in its cells.
 * Undefined if the table only arranges the page.
 */
export async function readHtmlTable(
  tokens: readonly SourceToken[],
  startLine: number,
  context: ReadContext,
): Promise<ContentBlock[] | undefined> {
  const { html, lines } = render(tokens, startLine);
  const placed = ({ startLine = 1, endLine = startLine }: Place = {}): Place => ({
    startLine: (lines[startLine - 1] ?? lines.at(-1))?.[0],
    endLine: (lines[endLine - 1] ?? lines.at(-1))?.[1],
  });
  const warnings: { code: string; message: string }[] = [];
  const blocks: ContentBlock[] = [];
  for await (const block of readChapter(sourceOf(html), {
    ...context,
    options: { ...context.options, ...HTML_DEFAULTS, encoding: "utf-8" },
    warn: (code, message) => void warnings.push({ code, message }),
    setMetadata() {},
    setPathTitle() {},
  })) {
    const rows = block.type === "table" ? [...(block.header ?? []), ...block.rows] : [];
    for (const part of [block, ...rows]) part.location = placed(part.location);
    blocks.push(block);
  }
  if (!blocks.some((block) => block.type === "table")) return undefined;
  for (const { code, message } of warnings)
    context.warn(code, `In the table on line ${startLine}: ${message}`);
  return blocks;
}

function render(tokens: readonly SourceToken[], startLine: number): Rendered {
  const parser = new Parser({ renderer: new CellRenderer() });
  const rendered: Rendered = { html: "", lines: [] };
  let first = startLine;
  for (const { token, lines } of tokens) {
    const isAsWritten = isPlainHtml(token);
    const html = isAsWritten ? lines.join("\n") : parser.parse([token]);
    const last = first + lines.findLastIndex((line, at) => at === 0 || line.trim() !== "");
    for (let at = 0, count = newlinesIn(html); at <= count; at++)
      rendered.lines.push(isAsWritten ? [first + at, first + at] : [first, last]);
    rendered.html += `${html}\n`;
    first += lines.length;
  }
  return rendered;
}

function sourceOf(html: string): Source {
  const bytes = new TextEncoder().encode(html);
  return {
    path: "table.html",
    size: bytes.length,
    read: async (position, length) => bytes.subarray(position, position + length),
    bytes: async () => bytes,
    async *stream() {
      yield bytes;
    },
  };
}
