import { isLater } from "../../packages/core/src/bootstrap/versions.js";
import type { Pin, Pins } from "./pin-file.js";

/** How the code differs from its pins, a line for each difference. */
export interface Verdict {
  /** What may not be recorded. */
  refused: string[];
  /** What `npm run pin` records. */
  outdated: string[];
}

/** Compares the recorded pins with what the code gives now. */
export function verdictOf(pinned: Pins, current: Pins): Verdict {
  const verdict: Verdict = { refused: [], outdated: [] };
  const renewed = new Set<string>();
  for (const owner of keysOf(pinned.versions, current.versions)) {
    const [before = {}, now = {}] = [pinned.versions[owner], current.versions[owner]];
    for (const name of keysOf(before, now).filter((each) => before[each] !== now[each])) {
      const line = `${name === owner ? name : `${name}, for ${owner}`}: ${before[name] ?? "none"} -> ${now[name] ?? "none"}`;
      // Raising a version, recording, and lowering it again would leave new output under the old version.
      const isTakenBack =
        name.startsWith("@citable/") && before[name] && now[name] && isLater(before[name], now[name]);
      if (isTakenBack)
        verdict.refused.push(`${line}. To take a version back, restore its pins.json from git too.`);
      else verdict.outdated.push(line);
      if (current.versions[owner]) renewed.add(owner);
    }
  }
  for (const name of keysOf(pinned.readings, current.readings)) {
    const [before, now] = [pinned.readings[name], current.readings[name]];
    if (!before || !now) verdict.outdated.push(`${name}: ${now ? "a new case" : "no longer a case"}`);
    else if (before.input !== now.input)
      verdict.outdated.push(
        `${name}: the document or its options changed, so its output could not be checked`,
      );
    else if (JSON.stringify(before) !== JSON.stringify(now)) {
      // A sync reads a file again only for a change in what read it the last time.
      const isAnnounced = before.readBy.split(" ").some((owner) => renewed.has(owner));
      verdict[isAnnounced ? "outdated" : "refused"].push(
        `${name} (${before.readBy}): ${costOf(before, now)}`,
      );
    }
  }
  return verdict;
}

const keysOf = (a: object, b: object) => Object.keys({ ...a, ...b });

function costOf(before: Pin, now: Pin): string {
  const outcome = before.outcome === now.outcome ? "" : ` (was ${before.outcome}; now ${now.outcome})`;
  if (before.hashes !== now.hashes) return `chunk hashes changed, so users would embed again${outcome}`;
  if (before.headings !== now.headings)
    return "heading paths changed, so a store would embed again, under the same hashes";
  if (before.stored !== now.stored)
    return `what a sync stores changed, but nothing would be embedded again${outcome}`;
  return `it is now read by ${now.readBy}`;
}

export const listed = (lines: string[]) => lines.map((line) => `  ${line}`).join("\n");

/** What to do about a verdict, or nothing if the pins hold. */
export function adviceOn({ refused, outdated }: Verdict): string | undefined {
  if (refused.length > 0) {
    return `Output changed without a new version, so a sync would go on serving the old chunks:

${listed(refused)}

If you did not mean this, undo the change. If you did, raise "version" in the package.json of the package whose code
changed, and run \`npm run pin\`. To see what changed:

  npm run pin -- --documents ../pinned
  npx tsx tests/bench/compare.ts HEAD . ../pinned --diff`;
  }
  if (outdated.length > 0)
    return `The pins are out of date:\n\n${listed(outdated)}\n\nRun \`npm run pin\`, and commit tests/pins/pins.json.`;
  return undefined;
}
