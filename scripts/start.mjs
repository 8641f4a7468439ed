// Runs the CLI from a checkout. With no arguments it reads the sample folder.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build, install } from "./prepare.mjs";
import { root } from "./workspace.mjs";

install();
build({ types: false });

if (process.argv.length > 2) {
  // npm runs scripts in the project's root, and paths are meant from where npm was called.
  process.chdir(process.env.INIT_CWD ?? process.cwd());
} else {
  const samples = join(root, "examples", "documents");
  process.argv.push("read", samples, "--root", samples);
}
await import(pathToFileURL(join(root, "dist", "cli.js")));
