import type { Fragment } from "../database/statements.js";
import { wholeFrom } from "../option-rules.js";

/** A part of a long listing. */
export interface Paging {
  /** Most items to give. Default: all. */
  limit?: number;
  /** Items to pass over first. */
  offset?: number;
}

export const PAGING_RULES = { limit: wholeFrom(1), offset: wholeFrom(0) };

export function pageOf({ limit = Number.MAX_SAFE_INTEGER, offset = 0 }: Paging): Fragment {
  return { sql: "LIMIT ? OFFSET ?", values: [limit, offset] };
}
