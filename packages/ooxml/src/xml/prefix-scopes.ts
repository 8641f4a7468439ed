import { PREFIXES } from "./namespaces.js";

/** Renames prefixes to ours. It does a fraction of the work of saxes' namespace mode, and none for usual files. */
export class PrefixScopes {
  /** Only prefixes that differ from ours are listed. */
  #renames = new Map<string, string>();
  readonly #outer: { depth: number; renames: Map<string, string> }[] = [];

  /** Records an `xmlns` attribute of the element at `depth`. */
  declare(attribute: string, uri: string, depth: number): void {
    const prefix = attribute.slice("xmlns:".length);
    const ours = PREFIXES.get(uri) ?? prefix;
    if ((this.#renames.get(prefix) ?? prefix) === ours) return;
    this.#outer.push({ depth, renames: this.#renames });
    this.#renames = new Map(this.#renames);
    if (ours === prefix) this.#renames.delete(prefix);
    else this.#renames.set(prefix, ours);
  }

  /** Ends the declarations of the element at `depth`. */
  leave(depth: number): void {
    for (let top = this.#outer.at(-1); top?.depth === depth; top = this.#outer.at(-1)) {
      this.#renames = top.renames;
      this.#outer.pop();
    }
  }

  name(written: string): string {
    if (this.#renames.size === 0) return written;
    const colon = written.indexOf(":");
    const ours = this.#renames.get(colon < 0 ? "" : written.slice(0, colon));
    if (ours === undefined) return written;
    const local = written.slice(colon + 1);
    return ours ? `${ours}:${local}` : local;
  }

  attributes(written: Record<string, string>): Record<string, string> {
    if (this.#renames.size === 0) return written;
    const renamed: Record<string, string> = Object.create(null);
    for (const [key, value] of Object.entries(written))
      renamed[key.includes(":") ? this.name(key) : key] = value;
    return renamed;
  }
}
