import type { Passage } from "../input/entry.js";
import type { AuditCheck, AuditStatus } from "../report.js";

/** A check that sees each chunk once, in order. */
export interface Check {
  add(passage: Passage): void;
  finish(chunkCount: number): AuditCheck;
}

export const statusOf = (fails: boolean, warns: boolean): AuditStatus =>
  fails ? "FAIL" : warns ? "WARN" : "PASS";

/** For an issue that cannot fail its check. */
export const atMostWarn = (status: AuditStatus): AuditStatus => (status === "FAIL" ? "WARN" : status);

/** Completes a check's result. One that found nothing recommends nothing. */
export function resultOf(result: Omit<AuditCheck, "evaluated">, evaluated = true): AuditCheck {
  const { check, status, summary, metrics, issues } = result;
  const recommendation = evaluated && issues.length === 0 ? "Nothing to do." : result.recommendation;
  return { check, status, evaluated, summary, metrics, issues, recommendation };
}
