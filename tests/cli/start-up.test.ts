import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { CLI } from "../support/cli.js";

/** The built code that is loaded before any command runs. */
function codeAtStart(): string {
  const files = new Set([CLI]);
  let all = "";
  for (const file of files) {
    const code = readFileSync(file, "utf8");
    for (const [, name] of code.matchAll(/^(?:import|\} from) "(\.[^"]+)";$/gm))
      files.add(join(dirname(file), name));
    all += code;
  }
  return all;
}

it("loads neither the client for models, the store, the view nor zlib at start-up", () => {
  const code = codeAtStart();
  // esbuild heads each module with its path.
  const modules = [...code.matchAll(/^\/\/ packages\/(.*)/gm)].map(([, path]) => path);
  expect(modules).toContain("core/src/reader.ts");
  expect(modules.filter((path) => /^(internal\/openai|store|view)\//.test(path))).toEqual([
    "internal/openai/src/flags.ts",
  ]);
  expect(code.match(/from "node:zlib"/g)).toBeNull();
});
