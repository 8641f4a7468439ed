import { type ListedDocument, type ManifestEntry, parseManifest } from "./input/manifest.js";
import { resolveThresholds, type ThresholdOverrides, type Thresholds } from "./thresholds.js";
import { wrongOption } from "./wrong-option.js";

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

export function settingsOf({
  manifest,
  thresholds,
  maxEvidence = 20,
  name,
  ...rest
}: AuditOptions): Settings {
  const [unknown] = Object.keys(rest);
  if (unknown !== undefined) throw wrongOption(`An audit has no option "${unknown}".`);
  if (!Number.isSafeInteger(maxEvidence) || maxEvidence < 0)
    throw wrongOption("The option maxEvidence must be a whole number.");
  if (name !== undefined && typeof name !== "string") throw wrongOption("The option name must be a string.");
  return {
    manifest: manifest === undefined ? undefined : parseManifest(manifest),
    thresholds: resolveThresholds(thresholds),
    maxEvidence,
    name,
  };
}
