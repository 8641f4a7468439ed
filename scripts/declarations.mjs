// One compiler pass declares every package, then each target's public part is rolled up. `npm run typecheck` checks.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { rollup } from "rollup";
import { dts } from "rollup-plugin-dts";
import ts from "typescript";
import { packageNamed } from "./workspace.mjs";

/** Writes each target's declarations, for `import` and for `require`. */
export async function writeDeclarations(targets) {
  const scratch = mkdtempSync(join(tmpdir(), "citable-types-"));
  try {
    declare([...new Set(targets.flatMap(({ libraries }) => Object.values(libraries)))], scratch);
    for (const target of targets) await rollUp(target, scratch);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function declare(sources, outDir) {
  const { options } = ts.getParsedCommandLineOfConfigFile(
    "tsconfig.json",
    { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true, rootDir: ".", outDir },
    ts.sys,
  );
  const { diagnostics } = ts.createProgram(sources, options).emit();
  if (diagnostics.length > 0)
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
}

async function rollUp({ outDir, external, libraries }, scratch) {
  const declared = (source) => join(scratch, source.replace(/\.ts$/, ".d.ts"));
  const workspace = {
    name: "workspace",
    resolveId(id) {
      const [, name, entry = "index"] = /^@citable\/([\w-]+)(?:\/(\w+))?$/.exec(id) ?? [];
      return name ? declared(`${packageNamed(name).folder}/src/${entry}.ts`) : null;
    },
  };
  const bundle = await rollup({
    input: Object.fromEntries(Object.entries(libraries).map(([name, source]) => [name, declared(source)])),
    external: [external],
    plugins: [workspace, dts()],
    onwarn(warning) {
      if (warning.code === "UNRESOLVED_IMPORT") throw new Error(warning.message);
    },
  });
  for (const extension of ["d.ts", "d.cts"]) {
    await bundle.write({
      dir: outDir,
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `types-[hash].${extension}`,
    });
  }
}
