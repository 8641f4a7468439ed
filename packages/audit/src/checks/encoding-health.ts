import { counted, ofChunks, rounded, shareOf } from "../figures.js";
import type { Settings } from "../options.js";
import { excerptOf } from "../text/excerpt.js";
import { mojibakeAt } from "../text/mojibake.js";
import { Cases } from "./cases.js";
import { type Check, resultOf, statusOf } from "./check.js";

const CONTROL = /[^\P{Cc}\0\t\n\r]|\p{Cs}/u;

const FAULTS = [
  { code: "nul", what: "a NUL, which PostgreSQL refuses", find: (text: string) => text.indexOf("\0") },
  { code: "bom", what: "a byte-order mark", find: (text: string) => text.indexOf("\uFEFF") },
  {
    code: "control",
    what: "a control character or a lone surrogate",
    find: (text: string) => text.search(CONTROL),
  },
  { code: "mojibake", what: "UTF-8 that was read as another encoding", find: mojibakeAt },
];

/** Finds the marks of text that was decoded wrongly. */
export function encodingHealth({ thresholds, maxEvidence }: Settings): Check {
  const { warn_share, fail_share, fail_nul_chunks } = thresholds.encoding_health;
  const faults = FAULTS.map((fault) => ({ ...fault, cases: new Cases(maxEvidence) }));
  let affected = 0;
  return {
    add({ text, where }) {
      let isAffected = false;
      for (const { find, cases } of faults) {
        const at = find(text);
        if (at < 0) continue;
        cases.add(where, () => ({ excerpt: excerptOf(text, at) }));
        isAffected = true;
      }
      if (isAffected) affected++;
    },
    finish(chunks) {
      const share = shareOf(affected, chunks);
      const byShare = affected === 0 ? "PASS" : statusOf(share >= fail_share, share >= warn_share);
      const nuls = faults.find(({ code }) => code === "nul")?.cases.count ?? 0;
      const status = nuls >= fail_nul_chunks ? "FAIL" : byShare;
      return resultOf({
        check: "encoding_health",
        status,
        summary: `${ofChunks(affected, chunks)} have encoding faults${nuls > 0 ? `, ${nuls} with a NUL` : ""}.`,
        metrics: {
          affected_chunks: affected,
          affected_share: rounded(share),
          ...Object.fromEntries(faults.map(({ code, cases }) => [`${code}_chunks`, cases.count])),
        },
        issues: faults.flatMap(({ code, what, cases }) =>
          cases.issue(
            code,
            code === "nul" ? status : byShare,
            `${counted(cases.count, "chunk")} with ${what}.`,
          ),
        ),
        recommendation:
          "Read these files again in their true encoding, and strip control characters before storing.",
      });
    },
  };
}
