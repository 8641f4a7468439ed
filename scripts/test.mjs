import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { build, install } from "./prepare.mjs";
import { root } from "./workspace.mjs";

install();
build({ types: true });

const vitest = join(root, "node_modules", "vitest", "vitest.mjs");
const { status } = spawnSync(process.execPath, [vitest, "run", ...process.argv.slice(2)], {
  cwd: root,
  stdio: "inherit",
});
process.exitCode = status ?? 1;
