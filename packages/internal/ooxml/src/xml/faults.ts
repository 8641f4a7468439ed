import { ReaderError } from "@citable/core";

/** XML that is not well-formed. The message says what is wrong, as a clause. */
export class MalformedXml extends Error {}

/** The error for a part that passes one of the fixed limits. */
export function overLimit(part: string, what: string): ReaderError {
  return new ReaderError("limit_exceeded", `The part ${part} ${what}, which no real document does.`);
}
