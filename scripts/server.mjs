// Runs citable-server from a checkout.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build, install } from "./prepare.mjs";
import { root } from "./workspace.mjs";

install();
build({ types: false });

// npm runs scripts in the project's root, and paths are meant from where npm was called.
process.chdir(process.env.INIT_CWD ?? process.cwd());
await import(pathToFileURL(join(root, "packages", "server", "dist", "cli.js")));
