// Checks the tarballs as a user would get them, in a folder outside the checkout.
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { run } from "../run.mjs";
import { root } from "../workspace.mjs";
import { tarballOf } from "./tarballs.mjs";

/** publint and arethetypeswrong. Only a release needs them, so they are not among the development dependencies. */
export const LINTERS = ["publint@0.3.25", "@arethetypeswrong/cli@0.18.5"];

/** Ends the process unless the tarballs install together, pass the linters, load, and read as the checkout does. */
export function checkTarballs(manifests) {
  const cwd = mkdtempSync(join(tmpdir(), "citable-release-"));
  process.once("exit", () => rmSync(cwd, { recursive: true, force: true }));
  writeFileSync(join(cwd, "package.json"), '{ "private": true }');
  const there = (command, ...args) => run(command, args, { cwd, stdio: "pipe", maxBuffer: 2 ** 28 }).stdout;
  const tarballs = manifests.map((manifest) => tarballOf(manifest));
  there("npm", "install", "--prefix", cwd, "--no-audit", "--no-fund", ...LINTERS, ...tarballs);

  for (const manifest of manifests) {
    const { name } = manifest;
    console.error(`Checking ${name}`);
    for (const file of ["LICENSE", "README.md"]) {
      if (!existsSync(join(cwd, "node_modules", name, file))) throw new Error(`${name} lacks ${file}.`);
    }
    const tarball = tarballOf(manifest);
    there(join(cwd, "node_modules/.bin/publint"), "run", "--strict", tarball);
    there(join(cwd, "node_modules/.bin/attw"), "--profile", "strict", "--no-definitely-typed", tarball);
    there(process.execPath, "-e", `require("${name}")`);
  }

  const samples = join(root, "examples", "documents");
  const readBy = (cli) => there(process.execPath, cli, "read", samples, "--root", samples);
  if (readBy(join(cwd, "node_modules/citable/dist/cli.js")) !== readBy(join(root, "dist/cli.js")))
    throw new Error("The separate packages and the root package read the samples differently.");
}
