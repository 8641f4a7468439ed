// The first run discovers the installed adapters and saves the manifest. Later runs start from that file. They
// stop if an adapter is missing, and say which ones have been upgraded since.
// Run: npx tsx examples/host.ts [manifest] [file]
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { bootstrapHost } from "citable";

const [saved = "manifest.json", file = "examples/documents/service-agreement.docx"] = process.argv.slice(2);

// The package that depends on the adapters. In your own service, this is `import.meta.url`.
const from = new URL("../packages/citable/", import.meta.url);

if (!existsSync(saved)) writeFileSync(saved, (await bootstrapHost({ from, indented: true })).manifestJson);

const { reader, manifest, upgrades } = await bootstrapHost({ from, manifest: readFileSync(saved, "utf8") });
for (const upgrade of upgrades) console.warn(`${upgrade.id} is now ${upgrade.to}, and was ${upgrade.from}.`);
console.log(`Started with ${manifest.handlers.map(({ id }) => id).join(", ")}`);
for await (const chunk of reader.read(file)) console.log(chunk.citation);
