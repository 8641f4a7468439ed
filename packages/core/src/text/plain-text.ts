import manifest from "../../package.json" with { type: "json" };
import type { Block } from "../blocks.js";
import type { Handler, ReadContext, Source } from "../handler.js";
import { AsciiDoc } from "./markup/asciidoc.js";
import { HeadingFinder, type Markup } from "./markup/heading-finder.js";
import { RestructuredText } from "./markup/restructured-text.js";
import { LONGEST_PART_CHARS, Paragraphs } from "./paragraphs.js";
import { readText } from "./read-text.js";

/** Prose, logs and settings. Source code and files of secrets (.env, .pem) are left to the caller to ask for. */
const EXTENSIONS =
  ".txt .text .log .yaml .yml .toml .ini .cfg .conf .properties .rst .adoc .asciidoc .org .tex .bib .srt .vtt .nfo".split(
    " ",
  );

const ID = "citable.text";

/** Whether this is core's own handler, which every thread has. */
export function isPlainText(handler: Pick<Handler, "id" | "package">): boolean {
  return handler.id === ID && handler.package === manifest.name;
}

/** The handler for plain text, which every reader starts with. */
export function plainTextHandler(): Handler {
  return {
    id: ID,
    kind: "text",
    displayName: "Plain text",
    description: "Plain text in any common encoding, cited by lines.",
    package: manifest.name,
    version: manifest.version,
    extensions: EXTENSIONS,
    mediaTypes: ["text/plain"],
    locationFields: ["startLine", "endLine"],
    readOptions: {},
    defaultMaxInputBytes: 4 * 2 ** 30,
    read: readParagraphs,
  };
}

/** Sphinx publishes each page's source as `.rst.txt`. */
function markupOf(path: string): Markup | undefined {
  if (/\.rst(\.txt)?$/i.test(path)) return new RestructuredText();
  return /\.(adoc|asciidoc)(\.txt)?$/i.test(path) ? new AsciiDoc() : undefined;
}

async function* readParagraphs(source: Source, context: ReadContext): AsyncIterable<Block> {
  const paragraphs = new Paragraphs();
  const markup = markupOf(source.path);
  const finder = markup && new HeadingFinder(markup, paragraphs);
  const first = finder ?? paragraphs;
  let open = "";
  for await (const piece of readText(source, context)) {
    // Editors do not count these as line ends, so they must not become newlines later.
    const lines = piece.replace(/[\v\f\x85\u2028\u2029]/g, " ").split("\n");
    lines[0] = open + lines[0];
    open = lines.pop() ?? "";
    for (const line of lines) first.addLine(line);
    if (open.length > LONGEST_PART_CHARS) {
      finder?.flush();
      open = paragraphs.addStartOfLine(open);
    }
    for (const block of paragraphs.done.splice(0)) yield block;
  }
  first.addLine(open);
  finder?.flush();
  paragraphs.addLine("");
  yield* paragraphs.done;
}
