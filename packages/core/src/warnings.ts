import type { ErrorCode } from "./errors.js";
import { cleanText } from "./prepare/clean-text.js";

/** Why something was skipped, cut or changed. A file that fails in a folder read warns with its error's code. */
export type WarningCode =
  | ErrorCode
  /** The file was read and holds no text. */
  | "no_content"
  /** The content is not what the extension says, and was read as what it is. */
  | "extension_mismatch"
  /** Nothing in the file names its encoding, and it is not UTF-8. */
  | "encoding_guessed"
  /** The file can be read in more than one way, such as with either of two delimiters. */
  | "ambiguous_format"
  /** Some bytes or glyphs stand for no known character. */
  | "undecodable_text"
  /** A block that is not split by default is over the size limit. */
  | "oversize_block"
  /** A table's header is too long to repeat in each of its chunks. */
  | "header_not_repeated"
  /** One part, page, sheet, shape or entry is damaged or missing. The rest was read. */
  | "damaged_part"
  /** The file holds something that the handler cannot turn into text. */
  | "unsupported_content"
  /** Content that its application hides was read, or left out by an option. */
  | "hidden_content"
  /** A formula has no stored result, so the formula itself is given. */
  | "formula_not_calculated"
  /** A page holds a picture and no text. */
  | "scanned_page"
  /** OCR read a page, and is unsure of much of it. */
  | "low_confidence"
  /** A page holds nothing. */
  | "empty_page"
  /** A folder could not be listed. */
  | "folder_unreadable"
  /** With `gitignore`, the folder that was to be read is itself ignored. */
  | "folder_ignored"
  /** `maxFiles` or `maxTotalBytes` ended the folder read. */
  | "limit_reached"
  /** A symbolic link was not followed. */
  | "symlink_skipped";

/** The warnings that belong to a folder and to no file, so that they come as chunks only and not as progress. */
export const FOLDER_FAULTS: readonly string[] = ["folder_unreadable", "folder_ignored", "limit_reached"];

/** Something the caller should know. The message names the cause and the place. */
export interface Warning {
  /** One of ours, or a third-party handler's own. */
  code: WarningCode | (string & {});
  message: string;
}

/** Clean copies of the warnings, each once. */
export function distinctWarnings(warnings: readonly Warning[]): Warning[] {
  const byText = new Map<string, Warning>();
  for (const { code, message } of warnings)
    byText.set(`${code} ${message}`, { code, message: cleanText(message) });
  return [...byText.values()];
}
