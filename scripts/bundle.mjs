// Fills the dist folders. --types adds declarations, and --root builds the root package alone.
import { writeFileSync } from "node:fs";
import { build } from "tsup";
import { packageTargets, rootTarget } from "./targets.mjs";

async function bundle({ outDir, external, libraries, programs }) {
  await build({
    config: false,
    entry: { ...libraries, ...programs },
    outDir,
    tsconfig: "tsconfig.json",
    format: "esm",
    target: "node20.19",
    external: [external],
    removeNodeProtocol: false,
    clean: true,
    silent: true,
    // Names stay as they are, since a worker imports an adapter by its function's name.
    minify: false,
    keepNames: false,
    esbuildOptions(options) {
      // Heeding `sideEffects` would cut core into a chunk for each set of parsers, all loaded at start-up.
      options.ignoreAnnotations = true;
    },
  });
  // `require` gets the ES module itself, so that a program has one copy of each class.
  for (const name of Object.keys(libraries)) {
    writeFileSync(`${outDir}/${name}.cjs`, `module.exports = require("./${name}.js");\n`);
  }
}

const targets = process.argv.includes("--root") ? [rootTarget] : [...packageTargets, rootTarget];
await Promise.all(targets.map(bundle));

if (process.argv.includes("--types")) {
  const { writeDeclarations } = await import("./declarations.mjs");
  await writeDeclarations(targets);
}
