// esbuild gives a module its own file for each set of lazy commands that use it, and each file costs a millisecond at
// start-up. Here every lazy command imports the whole program, which is loaded by then, so that they all share one file.
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";

const CLI = resolve("packages/citable/src/cli");

export const oneCliChunk = {
  name: "one-cli-chunk",
  setup(build) {
    const lazy = new Set();
    build.onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) => {
      if (kind === "dynamic-import" && resolveDir.startsWith(CLI))
        lazy.add(join(resolveDir, path).replace(/js$/, "ts"));
    });
    build.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      if (!lazy.has(path)) return undefined;
      return {
        loader: "ts",
        contents: `import ${JSON.stringify(join(CLI, "program.ts"))};\n${readFileSync(path, "utf8")}`,
      };
    });
  },
};
