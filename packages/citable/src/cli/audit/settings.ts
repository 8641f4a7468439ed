import type { AuditOptions } from "@citable/audit";
import { UsageError } from "../exit.js";
import { jsonIn } from "../json-file.js";

/** The flags that say what to check against. */
export interface SettingFlags {
  manifest?: string;
  thresholds?: string;
  threshold?: string[];
  maxEvidence?: number;
}

/** The options that the flags and their files give. The audit checks the names and values. */
export async function auditOptionsFrom(flags: SettingFlags): Promise<AuditOptions> {
  const manifest = flags.manifest === undefined ? undefined : await jsonIn(flags.manifest, "--manifest");
  let thresholds = flags.thresholds === undefined ? {} : await jsonIn(flags.thresholds, "--thresholds");
  if (typeof thresholds !== "object" || thresholds === null || Array.isArray(thresholds))
    throw new UsageError(
      `--thresholds ${flags.thresholds} must hold an object, with one object for each check.`,
    );
  for (const setting of flags.threshold ?? []) {
    const [, check, name, value] = /^(\w+)\.(\w+)=(-?\d+\.?\d*|\.\d+)$/.exec(setting) ?? [];
    if (!check || !name)
      throw new UsageError(
        `--threshold takes check.name=number, such as chunk_length.max_chars=2000, not "${setting}".`,
      );
    thresholds = {
      ...Object(thresholds),
      [check]: { ...Reflect.get(Object(thresholds), check), [name]: Number(value) },
    };
  }
  return { manifest, thresholds, maxEvidence: flags.maxEvidence } as AuditOptions;
}
