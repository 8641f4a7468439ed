import { posix } from "node:path";
import { children, type XmlElement } from "../xml/element.js";

/** A link from one part to another, or to an address outside the file (ECMA-376 part 2, 6.5). */
export interface Relationship {
  readonly id: string;
  /** The last segment of the type's URI, which Strict and Transitional share: `styles`, `slide`, `hyperlink`. */
  readonly type: string;
  /** A part name without its leading slash, or the address as written when `external`. */
  readonly target: string;
  readonly external: boolean;
}

/** The relationships of one part. */
export interface Relationships {
  get(id: string | undefined): Relationship | undefined;
  ofType(type: string): Relationship[];
}

/** The name of the part that lists the relationships of `part`, or of the package for `""`. */
export function relationshipsPart(part: string): string {
  return posix.join(posix.dirname(part), "_rels", `${posix.basename(part)}.rels`);
}

export function parseRelationships(part: string, root: XmlElement | undefined): Relationships {
  const folder = `/${posix.dirname(part)}`;
  const all = children(root, "Relationship").map(({ attributes }): Relationship => {
    const { Id: id = "", Type: type = "", Target: written = "" } = attributes;
    const external = attributes.TargetMode === "External" || written.startsWith("#");
    const target = external ? written : posix.resolve(folder, written.replaceAll("\\", "/")).slice(1);
    return { id, type: posix.basename(type), target, external };
  });
  const byId = new Map(all.map((relationship) => [relationship.id, relationship]));
  return {
    get: (id) => (id === undefined ? undefined : byId.get(id)),
    ofType: (type) => all.filter((relationship) => relationship.type === type),
  };
}
