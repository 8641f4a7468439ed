// Fills the dist folders of the targets that are named as arguments. --types adds declarations.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "tsup";
import { oneCliChunk } from "./one-cli-chunk.mjs";
import { targets as everyTarget } from "./targets.mjs";

async function bundle({ outDir, external, libraries, programs, inlined = [] }) {
  await build({
    config: false,
    entry: { ...libraries, ...programs },
    outDir,
    tsconfig: "tsconfig.json",
    format: "esm",
    target: "node20.19",
    external: [external],
    noExternal: inlined.map((name) => new RegExp(`^${name}(/|$)`)),
    removeNodeProtocol: false,
    clean: true,
    silent: true,
    // Names stay as they are, since a worker imports an adapter by its function's name.
    minify: false,
    keepNames: false,
    esbuildPlugins: [oneCliChunk],
    esbuildOptions(options) {
      // Heeding `sideEffects` would cut core into a chunk for each set of parsers, all loaded at start-up.
      options.ignoreAnnotations = true;
      // Otherwise a literal with `\p{L}` becomes `new RegExp(...)`, which a function builds again on every call.
      options.supported = { ...options.supported, "regexp-unicode-property-escapes": true };
      // commander and yaml are CommonJS, and require only Node's own modules.
      if (inlined.length > 0) options.banner = { js: "const require = process.getBuiltinModule;" };
    },
  });
  // `require` gets the ES module itself, so that a program has one copy of each class.
  for (const name of Object.keys(libraries)) {
    writeFileSync(`${outDir}/${name}.cjs`, `module.exports = require("./${name}.js");\n`);
  }
  if (inlined.length > 0)
    writeFileSync(`${outDir}/THIRD-PARTY-LICENSES.txt`, inlined.map(licenceOf).join("\n"));
}

function licenceOf(name) {
  const file = readdirSync(`node_modules/${name}`).find((each) => /^licen[sc]e/i.test(each));
  return `${name}\n\n${readFileSync(`node_modules/${name}/${file}`, "utf8")}`;
}

const targets = everyTarget.filter(({ name }) => process.argv.includes(name));
await Promise.all(targets.map(bundle));

if (process.argv.includes("--types")) {
  const { writeDeclarations } = await import("./declarations.mjs");
  await writeDeclarations(targets);
}
