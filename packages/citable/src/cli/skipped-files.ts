import { posix } from "node:path";
import type { Warning } from "@citable/core";

/** Past this many kinds of file, a list says only that there are more. */
const KINDS_LISTED = 12;

/** The flags that add handlers, with what each needs, and the names of the files that it reads. */
const OPTIONAL = [
  { flag: "--ocr", needs: "@citable/ocr", names: /\.(png|jpe?g|tiff?)$/i },
  {
    flag: "--libreoffice",
    needs: "@citable/external and LibreOffice",
    names: /\.(doc|xlsb?|ppt|pps|rtf|o[dt][tsp])$/i,
  },
].map((each) => ({ ...each, remedy: `pass ${each.flag}, which needs ${each.needs}` }));
const FOR_LINKS = "pass --no-skip-symlinks";
const FOR_THE_REST = "add a handler with --handler, or a converter with --config";

/** The files of a run that no handler read. */
export class SkippedFiles {
  readonly #byPath = new Map<string, { kind: string; remedy: string | undefined }>();

  add(path: string, reason: Warning | undefined): void {
    const isLink = reason?.code === "symlink_skipped";
    const kind = isLink ? "links" : posix.extname(path).toLowerCase() || "no extension";
    this.#byPath.set(path, { kind, remedy: reason && remedyFor(path, reason) });
  }

  /** Such as `3 skipped (2 .png, 1 .doc)`. */
  get summary(): string {
    const kinds = listed([...this.#byPath.values()]);
    return `${this.#byPath.size} skipped${kinds && ` (${kinds})`}`;
  }

  /** A line for each flag that would read some of them. */
  get advice(): string[] {
    return [...OPTIONAL.map(({ remedy }) => remedy), FOR_LINKS, FOR_THE_REST].flatMap((remedy) => {
      const files = [...this.#byPath.values()].filter((file) => file.remedy === remedy);
      return files.length > 0 ? [`To read ${listed(files)}, ${remedy}.`] : [];
    });
  }
}

/** Core has looked into the file, so where its message names a flag, it knows better than the extension. */
function remedyFor(path: string, { code, message }: Warning): string | undefined {
  if (code === "symlink_skipped") return message.includes("skipSymlinks") ? FOR_LINKS : undefined;
  const named =
    OPTIONAL.find(({ flag }) => message.includes(`${flag} in the CLI`)) ??
    OPTIONAL.find(({ names }) => names.test(path));
  return named?.remedy ?? (/registered handler/.test(message) ? FOR_THE_REST : undefined);
}

function listed(files: readonly { kind: string }[]): string {
  const counts = new Map<string, number>();
  for (const { kind } of files) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  const kinds = [...counts].sort(([, a], [, b]) => b - a).map(([kind, count]) => `${count} ${kind}`);
  return [...kinds.slice(0, KINDS_LISTED), ...(kinds.length > KINDS_LISTED ? ["..."] : [])].join(", ");
}
