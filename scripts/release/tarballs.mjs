import { join } from "node:path";
import { PNPM } from "../prepare.mjs";
import { run } from "../run.mjs";
import { root } from "../workspace.mjs";

/** Where a release puts its tarballs. */
export const TARBALLS = join(root, "release");

/** The file that packing gives a package. */
export const tarballOf = ({ name, version }, folder = TARBALLS) =>
  join(folder, `${name.replace("@", "").replace("/", "-")}-${version}.tgz`);

/** Packs the built packages. pnpm turns `workspace:` and `catalog:` into versions, which npm would not. */
export function pack(folder) {
  const args = ["--yes", PNPM, "--filter", "./packages/**", "pack", "--pack-destination", folder];
  run("npx", args, { stdio: "pipe" });
}
