import type { Attributes } from "./listener.js";
import { PREFIXES } from "./namespaces.js";

/** Renames prefixes to ours. Usual files need no renaming, and pay next to nothing. */
export class PrefixScopes {
  /** Only prefixes that differ from ours are listed. Undefined when there is none. */
  #renames: ReadonlyMap<string, string> | undefined;
  /** The depth of the element that last changed them. */
  #depth = 0;
  readonly #outer: { depth: number; renames: ReadonlyMap<string, string> | undefined }[] = [];

  /** Records the `xmlns` attributes of the element at `depth`. */
  enter(attributes: Attributes, depth: number): void {
    let changed: Map<string, string> | undefined;
    for (const key of Object.keys(attributes)) {
      if (!key.startsWith("xmlns")) continue;
      const prefix = key.slice("xmlns:".length);
      const ours = PREFIXES.get(attributes[key] ?? "") ?? prefix;
      if ((this.#renames?.get(prefix) ?? prefix) === ours) continue;
      changed ??= new Map(this.#renames);
      if (ours === prefix) changed.delete(prefix);
      else changed.set(prefix, ours);
    }
    if (!changed) return;
    this.#outer.push({ depth: this.#depth, renames: this.#renames });
    this.#depth = depth;
    this.#renames = changed.size > 0 ? changed : undefined;
  }

  /** Ends the declarations of the element at `depth`. */
  leave(depth: number): void {
    if (depth !== this.#depth) return;
    const outer = this.#outer.pop();
    this.#depth = outer?.depth ?? 0;
    this.#renames = outer?.renames;
  }

  name(written: string): string {
    return this.#renames === undefined ? written : renamed(written, this.#renames);
  }

  attributes(written: Attributes): Attributes {
    return this.#renames === undefined ? written : withRenamedKeys(written, this.#renames);
  }
}

function renamed(written: string, renames: ReadonlyMap<string, string>): string {
  const colon = written.indexOf(":");
  const ours = renames.get(colon < 0 ? "" : written.slice(0, colon));
  if (ours === undefined) return written;
  const local = written.slice(colon + 1);
  return ours ? `${ours}:${local}` : local;
}

function withRenamedKeys(written: Attributes, renames: ReadonlyMap<string, string>): Attributes {
  const attributes: Record<string, string | undefined> = {};
  for (const key of Object.keys(written))
    attributes[key.includes(":") ? renamed(key, renames) : key] = written[key];
  return attributes;
}
