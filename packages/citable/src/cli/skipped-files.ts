import { posix } from "node:path";
import type { Warning } from "@citable/core";

/** Past this many kinds of file, a list says only that there are more. */
const KINDS_LISTED = 12;

/** The flags that a refusal to read a file may name, with what each needs. */
const REMEDIES = new Map([
  ["--ocr", "pass --ocr, which needs @citable/ocr"],
  ["--libreoffice", "pass --libreoffice, which needs @citable/external and LibreOffice"],
]);
const FOR_LINKS = "pass --no-skip-symlinks";
const FOR_THE_REST = "add a handler with --handler, or a converter with --config";

/** The files of a run that no handler read. */
export class SkippedFiles {
  readonly #byPath = new Map<string, { kind: string; remedy: string | undefined }>();

  add(path: string, reason: Warning | undefined): void {
    const isLink = reason?.code === "symlink_skipped";
    const kind = isLink ? "links" : posix.extname(path).toLowerCase() || "no extension";
    this.#byPath.set(path, { kind, remedy: reason && remedyFor(reason) });
  }

  /** Such as `3 skipped (2 .png, 1 .doc)`. */
  get summary(): string {
    const kinds = listed([...this.#byPath.values()]);
    return `${this.#byPath.size} skipped${kinds && ` (${kinds})`}`;
  }

  /** A line for each flag that would read some of them. */
  get advice(): string[] {
    return [...REMEDIES.values(), FOR_LINKS, FOR_THE_REST].flatMap((remedy) => {
      const files = [...this.#byPath.values()].filter((file) => file.remedy === remedy);
      return files.length > 0 ? [`To read ${listed(files)}, ${remedy}.`] : [];
    });
  }
}

/** Core has looked into the file, so its message knows better than the extension does. */
function remedyFor({ code, message }: Warning): string | undefined {
  if (code === "symlink_skipped") return message.includes("skipSymlinks") ? FOR_LINKS : undefined;
  const named = REMEDIES.get(/(--\w+) in the CLI/.exec(message)?.[1] ?? "");
  return named ?? (/registered handler/.test(message) ? FOR_THE_REST : undefined);
}

function listed(files: readonly { kind: string }[]): string {
  const counts = new Map<string, number>();
  for (const { kind } of files) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  const kinds = [...counts].sort(([, a], [, b]) => b - a).map(([kind, count]) => `${count} ${kind}`);
  return [...kinds.slice(0, KINDS_LISTED), ...(kinds.length > KINDS_LISTED ? ["..."] : [])].join(", ");
}
