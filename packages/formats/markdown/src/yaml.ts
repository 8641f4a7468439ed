// A module of its own, so that only files with front matter load the parser.
import { parse } from "yaml";

/** A YAML document as plain JSON. Throws if it is broken. */
export function parseYaml(yaml: string): unknown {
  return JSON.parse(JSON.stringify(parse(yaml, { logLevel: "error", uniqueKeys: false })));
}
