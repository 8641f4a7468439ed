// Puts a README and the licence into the package that is being packed; --remove takes them out again.
import { copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tarballOf } from "./release/tarballs.mjs";
import { packageNamed, packages, withDependencies } from "./workspace.mjs";

function readme({ name, description, engines, peerDependencies = {}, peerDependenciesMeta = {}, citable }) {
  const required = packages.filter(({ manifest }) => !peerDependenciesMeta[manifest.name]?.optional);
  const tarballs = withDependencies([packageNamed(name)], required).map(({ manifest }) =>
    tarballOf(manifest, "."),
  );
  const install = "@citable/core" in peerDependencies ? `@citable/core ${name}` : name;
  const rows = (citable?.handlers ?? []).map(
    (handler) => `| \`${handler.export}()\` | ${handler.extensions.join(" ")} |`,
  );
  const handlers = [
    "Pass a handler to `new DocumentReader({ handlers })`, or let `bootstrapHost()` find it.",
    ["| Handler | Reads |", "|---|---|", ...rows].join("\n"),
  ];
  const parts = [
    `# ${name}`,
    description,
    "From the folder that holds Citable's tarballs, give your project's path to npm:",
    `\`\`\`sh\nnpm install --prefix /path/to/project ${tarballs.join(" ")}\n\`\`\``,
    `From a registry that has the packages, run \`npm install ${install}\`.`,
    ...(rows.length > 0 ? handlers : []),
    `Needs Node ${engines.node}. The manual is in the docs folder of the Citable repository.`,
  ];
  return `${parts.join("\n\n")}\n`;
}

if (process.argv.includes("--remove")) {
  for (const file of ["README.md", "LICENSE"]) rmSync(file, { force: true });
} else {
  writeFileSync("README.md", readme(JSON.parse(readFileSync("package.json", "utf8"))));
  copyFileSync(new URL("../LICENSE", import.meta.url), "LICENSE");
}
