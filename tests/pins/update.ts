// `npm run pin`: records what the pinned documents read as, unless that changed without a new version.
// With `--documents <folder>` it writes the documents there instead, for tests/bench/compare.ts.
import { parseArgs } from "node:util";
import { writeDocuments } from "./documents/index.js";
import { measurePins } from "./measure.js";
import { readPins, writePins } from "./pin-file.js";
import { adviceOn, listed, verdictOf } from "./verdict.js";

async function record(): Promise<void> {
  const current = await measurePins();
  const verdict = verdictOf(readPins(), current);
  if (verdict.refused.length > 0) {
    console.error(`Nothing was recorded. ${adviceOn(verdict)}`);
    process.exitCode = 1;
  } else if (verdict.outdated.length > 0) {
    writePins(current);
    console.log(`Recorded in tests/pins/pins.json:\n\n${listed(verdict.outdated)}`);
  } else console.log("The pins are up to date.");
}

const { documents } = parseArgs({ options: { documents: { type: "string" } } }).values;
await (documents ? writeDocuments(documents) : record());
