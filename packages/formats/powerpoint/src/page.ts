import { ReaderError, type Warning, type WarningCode } from "@citable/core";
import { isDamage, type Relationships, type XmlElement } from "@citable/ooxml";
import type { Presentation } from "./presentation.js";
import type { Template } from "./templates.js";

/** A part that shapes are drawn on: a slide, its notes, a layout or a master. */
export interface Page {
  presentation: Presentation;
  /** For messages: `slide 3`. */
  name: string;
  root: XmlElement;
  relationships: Relationships;
  /** What its placeholders inherit from. */
  layout?: Template;
  master?: Template;
  /** Gathers what could not be read, for the slide's first chunk. */
  warnings: Warning[];
}

/** The ways in which a file stored inside the presentation fails by itself. Limits and cancellation end the read. */
const UNSUPPORTED = new Set(["unsupported_format", "legacy_format", "encrypted", "too_large"]);
const DAMAGED = new Set(["empty_file", "handler_failed"]);

/** Records that `what` is missing from the output. */
export function warn(page: Page, code: WarningCode, what: string, cause: string): void {
  page.warnings.push({ code, message: `Could not read ${what} on ${page.name}. ${cause}` });
}

/** What `read` finds in the part that `id` links to. Trouble with the part costs only `what`, and a warning. */
export async function readLinked<T>(
  page: Page,
  what: string,
  id: string | undefined,
  read: (part: string) => Promise<T[]>,
): Promise<T[]> {
  const link = page.relationships.get(id);
  if (!link || link.external) {
    if (link) warn(page, "unsupported_content", what, "It is a link to another file, which was not opened.");
    else warn(page, "damaged_part", what, "The slide does not say which part holds it.");
    return [];
  }
  try {
    return await read(link.target);
  } catch (error) {
    if (!(error instanceof ReaderError)) throw error;
    const cause = error.message.replace(`${error.path}: `, "");
    if (UNSUPPORTED.has(error.code)) warn(page, "unsupported_content", what, cause);
    else if (DAMAGED.has(error.code) || isDamage(error)) warn(page, "damaged_part", what, cause);
    else throw error;
    return [];
  }
}
