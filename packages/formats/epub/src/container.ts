import { posix } from "node:path";
import { type ArchiveEntry, listArchive } from "@citable/archive";
import { type ReadContext, ReaderError, type Source } from "@citable/core";

/** The files of a book. */
export interface Container {
  readonly names: readonly string[];
  /** The stored name for a path, which may differ from it in case or Unicode form. */
  find(path: string): string | undefined;
  /** Throws `corrupt` if the file is missing or damaged. */
  open(path: string): Promise<Source>;
}

/** Lists a book's ZIP container. */
export async function openContainer(source: Source, context: ReadContext): Promise<Container> {
  const entries = await listArchive(source, context);
  const fold = (name: string) => name.normalize("NFC").toLowerCase();
  const exact = new Map(entries.map((entry) => [entry.name, entry]));
  const folded = new Map(entries.map((entry) => [fold(decoded(entry.name)), entry]));
  const entryAt = (path: string): ArchiveEntry | undefined => exact.get(path) ?? folded.get(fold(path));
  return {
    names: [...exact.keys()],
    find: (path) => entryAt(path)?.name,
    async open(path) {
      const entry = entryAt(path);
      if (!entry) throw new ReaderError("corrupt", `The entry ${path} is missing.`);
      return sourceOf(path, await entry.bytes());
    },
  };
}

/** Where an href in the file `from` leads. */
export function resolveHref(from: string, href: string): { path: string; fragment: string } {
  const [file = "", fragment = ""] = href.split("#");
  const path = file
    ? posix.join(file.startsWith("/") ? "/" : posix.dirname(`/${from}`), decoded(file)).slice(1)
    : from;
  return { path, fragment: decoded(fragment) };
}

function decoded(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll("%", ""), "hex").toString());
}

const PIECE_BYTES = 64 * 1024;

function sourceOf(path: string, bytes: Uint8Array): Source {
  return {
    path,
    size: bytes.length,
    read: async (position, length) => bytes.subarray(position, position + length),
    bytes: async () => bytes,
    async *stream() {
      for (let at = 0; at < bytes.length; at += PIECE_BYTES) yield bytes.subarray(at, at + PIECE_BYTES);
    },
  };
}

/** The context for one file of the book: its warnings name it, and its metadata is not the book's. */
export function contextFor(name: string, context: ReadContext): ReadContext {
  return {
    ...context,
    setMetadata() {},
    setPathTitle() {},
    warn: (code, message) => context.warn(code, `${name}: ${message}`),
  };
}

/** The message of an error that costs one file of the book. Any other error is thrown again. */
export function damageOf(error: unknown): string {
  if (error instanceof ReaderError && (error.code === "corrupt" || error.code === "unsupported_format"))
    return error.message;
  throw error;
}
