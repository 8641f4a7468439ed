import { fail } from "./failure.js";
import type { Checks } from "./subject.js";
import { baseline, hasContent } from "./trial.js";

/** Without text in the samples, the other checks would compare nothing with nothing. */
export const SAMPLES: Checks = {
  async "samples: each gives text"(subject) {
    for (const sample of subject.samples) {
      const outcome = await baseline(subject, sample);
      if (hasContent(outcome)) continue;
      const warning = outcome.chunks[0]?.warnings[0];
      fail(
        `${sample.name} gives no text${warning ? ` (${warning.code}). ${warning.message}` : "."}`,
        "Yield a block for its content, or give another sample. Pass handlers for the files inside a container.",
      );
    }
  },
};
