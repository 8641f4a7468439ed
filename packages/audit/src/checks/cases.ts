import type { AuditEvidence, AuditIssue, AuditStatus } from "../report.js";
import { clipped } from "../text/excerpt.js";

const SEVERITY = { PASS: "info", WARN: "warning", FAIL: "error" } as const;

/** The cases of one issue: all are counted, and the first are kept. */
export class Cases {
  count = 0;
  readonly #kept: AuditEvidence[] = [];

  constructor(private readonly most: number) {}

  add(where: AuditEvidence, found?: () => AuditEvidence): void {
    this.count++;
    if (this.#kept.length < this.most) this.#kept.push(tidied({ ...where, ...found?.() }));
  }

  /** The issue, at the severity of `status`, or nothing if there is no case. */
  issue(code: string, status: AuditStatus, message: string): AuditIssue[] {
    if (this.count === 0) return [];
    const evidence_omitted = this.count - this.#kept.length;
    return [{ code, severity: SEVERITY[status], message, evidence: this.#kept, evidence_omitted }];
  }
}

function tidied(evidence: AuditEvidence): AuditEvidence {
  const fields = Object.entries(evidence).filter(([, value]) => value !== undefined);
  return Object.fromEntries(
    fields.map(([name, value]) => [
      name,
      typeof value === "string" ? clipped(value) : typeof value === "object" ? tidied(value) : value,
    ]),
  );
}
