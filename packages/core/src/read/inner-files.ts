import type { WarningBlock } from "../blocks.js";
import { cleanLine } from "../prepare/clean-text.js";
import type { Warning } from "../warnings.js";

const NAMES_LISTED = 20;

/** Names the files inside one archive, and remembers those that no handler reads. */
export class InnerFiles {
  readonly #taken = new Set<string>();
  readonly #repeats = new Map<string, number>();
  readonly #skipped: string[] = [];
  readonly #advice = new Set<string>();

  constructor(private readonly archivePath: string) {}

  /** An archive may hold a name twice, and ids must differ: the second is `name (2).ext`. */
  pathOf(given: string): string {
    const name = cleanLine(given);
    let unique = name;
    while (this.#taken.has(unique)) {
      const repeat = (this.#repeats.get(name) ?? 1) + 1;
      this.#repeats.set(name, repeat);
      unique = name.replace(/(\.[^./]*)?$/, ` (${repeat})$1`);
    }
    this.#taken.add(unique);
    return `${this.archivePath}::${unique}`;
  }

  /** `advice` says what would read it. */
  skip(name: string, advice: string | undefined): void {
    if (advice) this.#advice.add(advice);
    this.#skipped.push(name);
  }

  /** One warning for them all, since an archive of photographs would otherwise give thousands. */
  unreadWarning(): WarningBlock | undefined {
    const { length } = this.#skipped;
    if (length === 0) return undefined;
    const more = length > NAMES_LISTED ? `, and ${length - NAMES_LISTED} more` : "";
    const names = this.#skipped.slice(0, NAMES_LISTED).join(", ") + more;
    const message = `No registered handler reads ${length === 1 ? "one entry" : `${length} entries`}: ${names}.`;
    return { type: "warning", code: "unsupported_format", message: [message, ...this.#advice].join(" ") };
  }
}

/** A warning about the file at `path`, for a list that belongs to the archive at `outerPath`. */
export function namingEntry(warning: Warning, path: string, outerPath: string): Warning {
  if (path === outerPath) return warning;
  return { code: warning.code, message: `${path.slice(outerPath.length + 2)}: ${warning.message}` };
}
