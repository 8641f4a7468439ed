// Prints a prompt whose sources are numbered and cited.
// Run: npx tsx examples/prompt.ts [question] [folder]
import { type Chunk, createReader } from "citable";

const [question = "What interest do late payments bear?", folder = "examples/documents"] =
  process.argv.slice(2);
const SOURCE_TOKENS = 600;

// Shared words stand in for your search index.
const wordsOf = (text: string) => new Set(text.toLowerCase().match(/[\p{L}\p{N}]{4,}/gu));
const asked = wordsOf(question);

const matches: { chunk: Chunk; score: number }[] = [];
for await (const chunk of createReader().readFolder(folder, { root: folder, maxTokens: SOURCE_TOKENS })) {
  if (chunk.kind === "warning") {
    console.error(`${chunk.citation}: ${chunk.text}`);
    continue;
  }
  const score = [...wordsOf(chunk.text)].filter((word) => asked.has(word)).length;
  if (score > 0) matches.push({ chunk, score });
}

const sources: string[] = [];
let tokensLeft = SOURCE_TOKENS;
for (const { chunk } of matches.sort((a, b) => b.score - a.score)) {
  if (chunk.tokenEstimate > tokensLeft) continue;
  tokensLeft -= chunk.tokenEstimate;
  sources.push(`[${sources.length + 1}] ${chunk.citation}\n${chunk.markdown}`);
}

const instruction =
  "Answer from these sources alone, and cite them by number. If they hold no answer, say so.";
console.log([instruction, ...sources, `Question: ${question}`].join("\n\n"));
