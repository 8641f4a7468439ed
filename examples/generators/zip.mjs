// Writes examples/documents/shift-handover.zip. Run: node examples/generators/zip.mjs
import { writeFileSync } from "node:fs";
import JSZip from "jszip";

const FILES = {
  "handover.md": `# Night shift handover, 14 January

## Open items

- Dock 4's leveller sticks half way. Facilities will look at it at 08:00, so use docks 1 to 3 until then.
- Route R-114 came back with two refused parcels, which are in the returns cage.
`,
  "logs/cold-store-2.log": `2026-01-14 02:10 ALARM temperature 6.4 C
2026-01-14 02:25 door closed
2026-01-14 03:05 CLEAR temperature 3.9 C
`,
};

const archive = new JSZip();
for (const [name, text] of Object.entries(FILES)) {
  archive.file(name, text, { date: new Date("2026-01-14T06:00:00Z"), createFolders: false });
}
const bytes = await archive.generateAsync({ type: "nodebuffer", compression: "DEFLATE" });
writeFileSync(new URL("../documents/shift-handover.zip", import.meta.url), bytes);
