import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { cachedFolder } from "./cache.js";

/** A change to these files leaves the build as it is. */
const NOT_BUILT = /^(docs|examples|tests|\.ci|\.github)\/|^packages\/.*\/test\/|^[^/]*\.md$/;

interface Sources {
  /** Git's hash of each file, by path. A clean checkout has those of its commit, and so shares its build. */
  blobs: [path: string, blob: string][];
  copyTo(folder: string): void;
}

const git = (args: string[], options = {}) =>
  execFileSync("git", args, { encoding: "utf8", stdio: "pipe", maxBuffer: 2 ** 28, ...options });

/** The CLI of a commit or a checkout, built in the cache. The checkout is only read. */
export function builtCli(side: string): string {
  const isCheckout = existsSync(join(side, "package.json")) && existsSync(join(side, ".git"));
  const { blobs, copyTo } = isCheckout ? checkoutSources(side) : commitSources(side);
  const key = blobs.filter(([path]) => !NOT_BUILT.test(path)).sort();
  const built = cachedFolder("build", key, (folder) => {
    console.error(`Building ${side} in ${folder}`);
    copyTo(folder);
    // `npm start` installs and builds without declarations, wherever that commit keeps its packages.
    const { status, stderr } = spawnSync(process.execPath, ["scripts/start.mjs", "--version"], {
      cwd: folder,
      encoding: "utf8",
    });
    if (status !== 0) throw new Error(`${side} could not be built:\n${stderr}`);
  });
  return join(built, "dist", "cli.js");
}

function checkoutSources(cwd: string): Sources {
  const paths = git(["ls-files", "-z", "--cached", "--others", "--exclude-standard", "--deduplicate"], {
    cwd,
  })
    .split("\0")
    .filter((path) => statSync(join(cwd, path), { throwIfNoEntry: false })?.isFile());
  const hashes = git(["hash-object", "--stdin-paths"], { cwd, input: paths.join("\n") }).split("\n");
  return {
    blobs: paths.map((path, at) => [path, hashes[at]]),
    copyTo(folder) {
      for (const path of paths) cpSync(join(cwd, path), join(folder, path));
    },
  };
}

function commitSources(name: string): Sources {
  const found = spawnSync("git", ["rev-parse", "--verify", "--quiet", `${name}^{commit}`], {
    encoding: "utf8",
  });
  if (found.status !== 0) throw new Error(`${name} is neither a commit nor the top folder of a checkout.`);
  const commit = found.stdout.trim();
  const cwd = git(["rev-parse", "--show-toplevel"]).trim();
  const listing = git(["ls-tree", "-r", "-z", commit], { cwd });
  return {
    blobs: [...listing.matchAll(/(\w+)\t([^\0]+)/g)].map(([, blob, path]) => [path, blob]),
    copyTo(folder) {
      // An index of its own leaves the repository's as it is.
      const options = { cwd, env: { ...process.env, GIT_INDEX_FILE: join(folder, ".index") } };
      git(["read-tree", commit], options);
      git(["checkout-index", "--all", `--prefix=${folder}/`], options);
    },
  };
}
