// Puts a README and the licence into the package that is being packed; --remove takes them out again.
import { copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";

function readme({ name, description, engines, peerDependencies = {}, citable }) {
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
    `\`\`\`sh\nnpm install ${install}\n\`\`\``,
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
