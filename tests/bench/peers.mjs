// Converts files to Markdown with a peer, one after another, and writes the result to stdout.
// Usage: node peers.mjs <folder where the peers are installed> <anydoc|officeparser> <file...>
import { createRequire } from "node:module";
import { join } from "node:path";

const [installed, name, ...files] = process.argv.slice(2);
const require = createRequire(join(installed, "package.json"));

// officeparser needs this on Node 20.
Promise.withResolvers ??= () => {
  const parts = {};
  parts.promise = new Promise((resolve, reject) => Object.assign(parts, { resolve, reject }));
  return parts;
};

const PEERS = {
  anydoc: (file) => require("@firecrawl/anydoc").toMarkdown(file),
  async officeparser(file) {
    const tree = await require("officeparser").parseOffice(file, {
      pdfParserConfig: { separateProcess: false },
    });
    return (await tree.to("md")).value;
  },
};

for (const file of files) {
  try {
    process.stdout.write(await PEERS[name](file));
  } catch (error) {
    process.stderr.write(`${file}: ${error.message}\n`);
  }
}
