import type { Store, StoredSource } from "@citable/store";
import { abridged } from "./cut.js";
import { counted, type Item } from "./reply.js";
import type { Scope } from "./scope.js";

type Warnings = StoredSource["warnings"];

/** Among other files, one shows only so much, lest it crowd them out. */
const BRIEF = { warnings: 3, entries: 5, lineChars: 400 };
/** These tell how a chunk was cut, not of anything lost, and the chunk carries them itself. */
const ABOUT_CUTS = ["oversize_block", "header_not_repeated"];

/** A file on one line, and under it why it failed, its warnings and an archive's entries. */
export function sourceOf(source: StoredSource, { isShared }: Scope, detail: "brief" | "full"): Item {
  const { path, chunkCount, pageCount, warnings, entries = [] } = source;
  const isBrief = detail === "brief";
  const facts = [
    path,
    ...(isShared ? [`collection: ${source.collection}`] : []),
    ...(entries.length > 0 ? [`archive of ${counted(entries.length, "document")}`] : []),
    ...(pageCount ? [counted(pageCount, "page")] : []),
    chunkCount > 0 ? counted(chunkCount, "chunk") : source.unread ? "UNREAD" : "NO TEXT",
  ];
  const warned = isBrief ? chiefOf(warnings) : warnings;
  const listed = isBrief ? entries.slice(0, BRIEF.entries) : entries;
  const details = [
    ...failureOf(source),
    ...warned.map(({ code, message }) => `warning (${code}): ${message}`),
    ...listed.map((entry) => `${entry.path} | ${counted(entry.chunkCount, "chunk")}`),
  ];
  const lines = [
    facts.join(" | "),
    ...details.map((line) => (isBrief ? abridged(line, BRIEF.lineChars) : line)),
    ...leftOut(warnings.length - warned.length, entries.length - listed.length),
  ];
  return { text: `${lines.join("\n  ")}\n`, label: path };
}

/** What to know of a document's file before reading it: its size, and what could not be read. Throws if it is unread. */
export async function introOf(store: Store, scope: Scope, path: string): Promise<string | undefined> {
  const files = filesOf(path);
  const found = await store.listSources({
    collection: scope.collection,
    path: files,
    includeUnread: true,
    limit: 2,
  });
  // Unread files come last, so if the first is one, no collection has read this path.
  const [first] = found;
  if (first?.unread && files.includes(first.path))
    throw new Error(
      `${first.path} is UNREAD: the file exists, but its text was not indexed. ${first.unread.message}`,
    );
  const sources = found.filter(({ unread }) => !unread);
  const [source] = sources;
  if (!source || sources.length > 1) return undefined;
  if (!source.entries) return sourceOf(source, scope, "brief").text.trimEnd();
  // An archive holds the warnings of all its entries, each of which names its own.
  const name = path.slice(path.lastIndexOf("::") + 2);
  const warnings = source.warnings.filter(({ message }) => message.includes(name));
  if (warnings.length === 0 && !source.error) return undefined;
  return `In the archive ${sourceOf({ ...source, warnings, entries: [] }, scope, "brief").text.trimEnd()}`;
}

/** The paths that the file on disk may have: an entry's file is its archive, but a file's name may hold `::` too. */
export function filesOf(path: string): string[] {
  return [path, path.replace(/(?<=.)::.*/s, "")].map((each) => each.normalize("NFC"));
}

/** The first warning of each sort. */
function chiefOf(warnings: Warnings): Warnings {
  const seen = new Set(ABOUT_CUTS);
  return warnings.filter(({ code }) => !seen.has(code) && seen.add(code)).slice(0, BRIEF.warnings);
}

function leftOut(warnings: number, entries: number): string[] {
  const counts = [
    ...(entries > 0 ? [counted(entries, "more document")] : []),
    ...(warnings > 0 ? [counted(warnings, "more warning")] : []),
  ];
  return counts.length > 0 ? [`[${counts.join(" and ")}: call list_sources with this file's path.]`] : [];
}

function failureOf({ error, unread, chunkCount }: StoredSource): string[] {
  if (unread) return [unread.message];
  if (!error) return [];
  const stale = chunkCount > 0 ? " Its chunks are from an earlier version." : "";
  return [`FAILED (${error.code}): ${error.message}${stale}`];
}
