interface Placed {
  /** Its name in the object that holds it, or its index in the array. */
  key: string;
  /** The line of its key, if it has one. */
  startLine: number;
  endLine: number;
}

/** A string, or a number or literal as it was written. */
export interface Scalar extends Placed {
  kind: "string" | "literal";
  text: string;
}

/** An object or array. Members are a list, so that their order, duplicates and `__proto__` all survive. */
export interface Container extends Placed {
  kind: "object" | "array";
  members: Value[];
}

/** Any JSON value, with its place. */
export type Value = Scalar | Container;

/** Whether the value is an object or an array. */
export function isContainer(value: Value): value is Container {
  return value.kind === "object" || value.kind === "array";
}

/** The text of a value that holds no others. Empty values are spelled out, to tell them from missing ones. */
export function leafText(value: Value): string | undefined {
  if (!isContainer(value)) return spelled(value.text);
  if (value.members.length > 0) return undefined;
  return value.kind === "object" ? "{}" : "[]";
}

/** A key or string, in quotes if it would not show otherwise. */
export function spelled(text: string): string {
  return text.trim() === "" ? JSON.stringify(text) : text;
}

/** The RFC 6901 pointer to a member. */
export function pointerTo(parent: string, key: string): string {
  return `${parent}/${key.replaceAll("~", "~0").replaceAll("/", "~1")}`;
}
