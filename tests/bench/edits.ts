// How many chunk hashes one edit changes, beside LangChain's RecursiveCharacterTextSplitter.
// Usage: npx tsx tests/bench/edits.ts [prose.txt ...]
// Each given file is read as prose, a paragraph per line. With none, seeded prose is generated.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { RecursiveCharacterTextSplitter } from "@langchain/textsplitters";
import { createReader } from "citable";
import { measureEdits, proseOf, seeded, tableOf } from "../support/edits.js";

const LIMIT = 2000;
const EDITS = Number(process.env.EDITS ?? 300);

const reader = createReader();
const splitter = new RecursiveCharacterTextSplitter({ chunkSize: LIMIT, chunkOverlap: 0 });

const citable = (name) => async (text) => {
  const chunks = [];
  for await (const chunk of reader.read(Buffer.from(text), { name, maxChars: LIMIT })) {
    chunks.push({ key: chunk.chunkHash, length: chunk.markdown.length });
  }
  return chunks;
};
const langchain = async (text) =>
  (await splitter.splitText(text)).map((key) => ({ key, length: key.length }));

const files = process.argv.slice(2).map((file) => {
  const paragraphs = readFileSync(file, "utf8")
    .split("\n")
    .filter((line) => line.trim());
  return [basename(file), "prose.txt", proseOf(seeded(1), paragraphs.slice(0, 1500))];
});
const cases = [
  ["generated prose", "prose.txt", proseOf(seeded(1))],
  ...files,
  ["3,000-row table", "table.md", tableOf(seeded(2), 3000)],
];

const rows = [];
for (const [input, name, subject] of cases) {
  for (const [tool, split] of [
    ["Citable", citable(name)],
    ["LangChain", langchain],
  ]) {
    const { mean, p95, fill, byKind } = await measureEdits(subject, split, { edits: EDITS, limit: LIMIT });
    const kinds = Object.entries(byKind).map(([kind, value]) => [kind, value.toFixed(2)]);
    rows.push({
      input,
      tool,
      mean: mean.toFixed(2),
      p95,
      ...Object.fromEntries(kinds),
      full: `${Math.round(fill * 100)}%`,
    });
  }
}
console.table(rows);
