import { checkOptions, type Rule, STRING, UNCHECKED, wholeFrom } from "@citable/core/internal";
import { type ListedDocument, type ManifestEntry, parseManifest } from "./input/manifest.js";
import { resolveThresholds, type ThresholdOverrides, type Thresholds } from "./thresholds.js";

/** Options of every audit. A wrong name or value throws a `ReaderError` with the code `invalid_option`. */
export interface AuditOptions {
  /** The documents that should be there, with their pages. */
  manifest?: readonly ManifestEntry[];
  thresholds?: ThresholdOverrides;
  /** Most cases listed for each issue. The rest are counted. Default 20. */
  maxEvidence?: number;
  /** What the report calls the input. Default: the path as given. */
  name?: string;
}

/** The options, checked. */
export interface Settings {
  manifest: ListedDocument[] | undefined;
  thresholds: Thresholds;
  maxEvidence: number;
  name: string | undefined;
}

const RULES: Record<keyof AuditOptions, Rule> = {
  manifest: UNCHECKED,
  thresholds: UNCHECKED,
  maxEvidence: wholeFrom(0),
  name: STRING,
};

/** Checks the options, and fills in the defaults. */
export function settingsOf(options: AuditOptions): Settings {
  checkOptions(options, RULES);
  const { manifest, thresholds, maxEvidence = 20, name } = options;
  return {
    manifest: manifest === undefined ? undefined : parseManifest(manifest),
    thresholds: resolveThresholds(thresholds),
    maxEvidence,
    name,
  };
}
