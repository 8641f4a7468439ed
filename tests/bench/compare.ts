// Which files' chunks differ between two versions of Citable, and how. Exits 1 when any do, and 2 when it cannot tell.
import { existsSync } from "node:fs";
import { builtCli } from "./compare/build.js";
import { pruneCache } from "./compare/cache.js";
import { changeOf, describeChange } from "./compare/changes.js";
import { diffOf } from "./compare/diff.js";
import { readingsOf } from "./compare/readings.js";

const USAGE = `Usage: npx tsx tests/bench/compare.ts <old> <new> <folder> [--diff] [--fresh] [flags of citable read]
  <old>, <new>  a commit, or a checkout's folder, such as . for the work tree
  --diff        show the changed lines too; choose files with --include <glob>
  --fresh       read the folder again, as is needed when a model or LibreOffice has changed`;

const OWN_FLAGS = ["--diff", "--fresh"];
const NOTHING = { chunks: [], messages: [] };

async function compare(args: string[]): Promise<number> {
  const [older, newer, folder, ...flags] = args.filter((each) => !OWN_FLAGS.includes(each));
  if (!older || !newer || !folder || older.startsWith("-")) throw new Error(USAGE);
  if (!existsSync(folder)) throw new Error(`There is no folder ${folder}.`);
  const builds = [builtCli(older), builtCli(newer)];
  const before = await readingsOf(builds[0], folder, flags, args.includes("--fresh"));
  const after = await readingsOf(builds[1], folder, flags, args.includes("--fresh"));
  pruneCache();

  const paths = [...new Set([...before.keys(), ...after.keys()])].sort();
  if (paths.length === 0) throw new Error(`Neither version read a file in ${folder}.`);
  const total = { files: 0, kept: 0, added: 0, gone: 0 };
  for (const path of paths) {
    const sides = [before.get(path) ?? NOTHING, after.get(path) ?? NOTHING] as const;
    const change = changeOf(...sides);
    for (const count of ["kept", "added", "gone"] as const) total[count] += change[count];
    if (change.aspects.length === 0) continue;
    total.files++;
    console.log(`${path}: ${describeChange(change)}`);
    if (args.includes("--diff")) console.log(diffOf(...sides));
  }
  console.log(
    `${total.files} of ${paths.length} files changed: ${describeChange({ ...total, aspects: [] })}`,
  );
  return total.files > 0 ? 1 : 0;
}

compare(process.argv.slice(2)).then(
  (status) => {
    process.exitCode = status;
  },
  (error) => {
    console.error(error.message);
    process.exitCode = 2;
  },
);
