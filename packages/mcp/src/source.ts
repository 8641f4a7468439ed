import type { Store, StoredSource } from "@citable/store";
import { abridged } from "./cut.js";
import { counted, type Item } from "./reply.js";
import type { Scope } from "./scope.js";

/** Among other files, one shows only so much, lest it crowd them out. */
const BRIEF = { warnings: 2, entries: 5, lineChars: 400 };

/** A file on one line, and under it why it failed, its warnings and an archive's entries. */
export function sourceOf(source: StoredSource, { isShared }: Scope, detail: "brief" | "full"): Item {
  const { path, chunkCount, pageCount, entries = [] } = source;
  const facts = [
    path,
    ...(isShared ? [`collection: ${source.collection}`] : []),
    ...(entries.length > 0 ? [`archive of ${counted(entries.length, "document")}`] : []),
    ...(pageCount ? [counted(pageCount, "page")] : []),
    chunkCount > 0 ? counted(chunkCount, "chunk") : "NO TEXT",
    ...(source.warnings.length > BRIEF.warnings ? [counted(source.warnings.length, "warning")] : []),
  ];
  const warnings = source.warnings.map(({ code, message }) => `warning (${code}): ${message}`);
  const inside = entries.map((entry) => `${entry.path} | ${counted(entry.chunkCount, "chunk")}`);
  const all = [...failureOf(source), ...warnings, ...inside];
  const brief = [
    ...failureOf(source),
    ...warnings.slice(0, BRIEF.warnings),
    ...inside.slice(0, BRIEF.entries),
  ];
  const lines = detail === "full" ? all : brief.map((line) => abridged(line, BRIEF.lineChars));
  const isWhole = all.every((line, at) => line === lines[at]);
  const leftOut = inside.length > BRIEF.entries ? "documents and warnings" : "warnings";
  const more = `[Shortened. For all its ${leftOut}, call list_sources with this file's path.]`;
  return { text: `${[facts.join(" | "), ...lines, ...(isWhole ? [] : [more])].join("\n  ")}\n`, label: path };
}

/** What to know of a document's file before reading it: its size, and what could not be read. */
export async function introOf(store: Store, scope: Scope, path: string): Promise<string | undefined> {
  const sources = await store.listSources({ collection: scope.collection, path: filesOf(path), limit: 2 });
  const [source] = sources;
  if (!source || sources.length > 1) return undefined;
  return sourceOf({ ...source, entries: [] }, scope, "brief").text.trimEnd();
}

/** The paths that the file on disk may have: an entry's file is its archive, but a file's name may hold `::` too. */
export function filesOf(path: string): string[] {
  return [path, path.replace(/(?<=.)::.*/s, "")].map((each) => each.normalize("NFC"));
}

function failureOf({ error, chunkCount }: StoredSource): string[] {
  if (!error) return [];
  const stale = chunkCount > 0 ? " Its chunks are from an earlier version." : "";
  return [`FAILED (${error.code}): ${error.message}${stale}`];
}
