import type { Location } from "../location.js";
import { fail } from "./failure.js";
import type { Checks, Subject } from "./subject.js";
import { baseline, ownChunks } from "./trial.js";

const FILLED_BY_CORE = [
  "path",
  "blockIndex",
  "headingPath",
  "headingSlug",
  "sourceBlockIndex",
  "sourceBlockKind",
];
const COUNTED_FROM_ONE = ["page", "endPage", "slide", "startLine", "endLine"] as const;

/** Core derives the end of a range from the starts of a chunk's blocks, so the start speaks for both. */
const START_OF: Record<string, string> = {
  endPage: "page",
  endLine: "startLine",
  endClause: "clause",
  endPointer: "pointer",
};

/** Locations are possible ones, and have the fields that the manifest lists. */
export const LOCATIONS: Checks = {
  async "capabilities: locationFields lists every field that is filled"(subject) {
    const allowed = [...FILLED_BY_CORE, ...(subject.handler.locationFields ?? [])];
    for (const location of await locationsOf(subject)) {
      const extra = Object.keys(location).filter((field) => !allowed.includes(START_OF[field] ?? field));
      if (extra.length === 0) continue;
      fail(
        `A chunk of ${location.path} has the undeclared ${extra.join(", ")}.`,
        "Add that to locationFields.",
      );
    }
  },

  async "capabilities: every field in locationFields is filled"(subject) {
    const filled = new Set((await locationsOf(subject)).flatMap(Object.keys));
    const unseen = (subject.handler.locationFields ?? []).filter(
      (field) => !filled.has(START_OF[field] ?? field),
    );
    if (unseen.length === 0) return;
    fail(
      `No chunk of any sample has the declared ${unseen.join(", ")}.`,
      "Add a sample that shows it, or take it out of locationFields.",
    );
  },

  async "locations: numbers count from 1 and ranges run forwards"(subject) {
    for (const location of await locationsOf(subject)) {
      const { path, page = 1, endPage = page, startLine = 1, endLine = startLine } = location;
      for (const field of COUNTED_FROM_ONE) {
        const value = location[field] ?? 1;
        if (!Number.isInteger(value) || value < 1)
          fail(
            `A chunk of ${path} has ${field}: ${value}.`,
            "Count pages, slides and lines in whole numbers from 1.",
          );
      }
      if (endPage < page || endLine < startLine)
        fail(
          `A chunk of ${path} ends before it starts.`,
          "Give endPage and endLine as the last page and line.",
        );
    }
  },
};

async function locationsOf(subject: Subject): Promise<Location[]> {
  const bySample: Location[][] = [];
  for (const sample of subject.samples)
    bySample.push(ownChunks(await baseline(subject, sample), sample).map(({ location }) => location));
  return bySample.flat();
}
