// A module of its own, so that only files with front matter load the parser.
import { parse } from "yaml";

/** A YAML mapping as plain JSON, or undefined if the text is something else. */
export function parseMapping(yaml: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(JSON.stringify(parse(yaml, { logLevel: "error", uniqueKeys: false })));
    return typeof value === "object" && value !== null && !Array.isArray(value) ? { ...value } : undefined;
  } catch {
    return undefined;
  }
}
