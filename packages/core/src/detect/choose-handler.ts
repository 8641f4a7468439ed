import { ReaderError } from "../errors.js";
import type { Handler, Source } from "../handler.js";
import { extensionOf } from "../input/cited-path.js";
import type { HandlerFinder } from "../recipe/lookups.js";
import type { Warning } from "../warnings.js";
import { CONTENT, type ContentType, LEGACY, ZIPPED } from "./content-types.js";
import { installAdvice } from "./optional-packages.js";
import { sniff } from "./sniff.js";

/** Web exports give these to HTML and to tab-separated text, so that Office opens them. */
const BORROWED_EXTENSIONS = [".doc", ".xls"];
const SIGNED_TYPES = Object.values(CONTENT).filter((type) => type.family === "signed");

/** The handler for a file, with a warning if its name misleads. */
export interface Choice {
  handler: Handler;
  warning?: Warning;
}

/** The extension decides unless the content plainly says otherwise. Throws when no handler can read the file. */
export async function chooseHandler(
  source: Source,
  handlers: HandlerFinder,
  encoding?: string,
): Promise<Choice> {
  const extension = extensionOf(source.path);
  const named = handlers.forPath(source.path);
  if (source.size === 0) {
    if (named && !reads(named, SIGNED_TYPES)) return { handler: named };
    throw new ReaderError("empty_file", "The file is empty (0 bytes).");
  }
  if (named && !reads(named, SIGNED_TYPES) && !readsText(named)) return { handler: named };

  const sniffed = await sniff(source);
  const content = sniffed.family === "binary" && encoding !== undefined ? CONTENT.plain : sniffed;
  const isBorrowed = content.family === "text" && BORROWED_EXTENSIONS.includes(extension);
  if (named && mayRead(named, content, isBorrowed)) return { handler: named };
  const handler =
    named && !isBorrowed
      ? handlers.forMediaType(content.mediaType)
      : forUnclaimed(content, extension, handlers);
  if (!handler) throw refusal(content, extension, named);
  if (!extension || content.sharedExtensions?.includes(extension)) return { handler };
  const message = `The file is named ${extension} but is ${content.description}, and was read as that.`;
  return { handler, warning: { code: "extension_mismatch", message } };
}

function reads(handler: Handler, types: readonly ContentType[]): boolean {
  return types.some((type) => handler.mediaTypes?.includes(type.mediaType));
}

function readsText(handler: Handler): boolean {
  return handler.mediaTypes?.some((type) => /^text\/|[/+](json|xml)$/.test(type)) ?? false;
}

/** Where the content is not known for something else, the named handler is best placed to say what is wrong. */
function mayRead(named: Handler, content: ContentType, isBorrowed: boolean): boolean {
  if (reads(named, [content])) return true;
  if (content === CONTENT.zip) return reads(named, Object.values(ZIPPED));
  if (content === CONTENT.compound) return reads(named, Object.values(LEGACY));
  if (content.family === "signed") return false;
  if (content.family === "binary") return reads(named, SIGNED_TYPES);
  return readsText(named) || (content === CONTENT.plain && !isBorrowed);
}

/** Much is text or ZIP underneath (source code, mail, .jar) without being meant as that, so those need no other name. */
function forUnclaimed(content: ContentType, extension: string, handlers: HandlerFinder): Handler | undefined {
  const exact = handlers.forMediaType(content.mediaType);
  if (content.family === "signed") return content === CONTENT.zip && extension ? undefined : exact;
  if (content === CONTENT.rtf) return exact;
  if (content.family === "binary" || (extension && !BORROWED_EXTENSIONS.includes(extension)))
    return undefined;
  if (exact || content === CONTENT.html) return exact;
  return handlers.forMediaType(CONTENT.plain.mediaType);
}

function refusal(content: ContentType, extension: string, named: Handler | undefined): ReaderError {
  const what = `The file is ${content.description}`;
  if (content === CONTENT.encryptedOffice) {
    return new ReaderError("encrypted", `${what}, which is encrypted. Save a copy without the password.`);
  }
  const advice = installAdvice(content);
  if (Object.values(LEGACY).includes(content)) {
    const save = `${advice ? `${advice} Or save` : "Save"} it as .docx, .xlsx or .pptx, without a password.`;
    return new ReaderError("legacy_format", `${what}. ${save}`);
  }
  if (advice)
    return new ReaderError("unsupported_format", `${what}, which no registered handler reads. ${advice}`);
  if (named) {
    const code = content.family === "binary" ? "corrupt" : "unsupported_format";
    return new ReaderError(
      code,
      `${what} although it is named ${extension}, and no registered handler reads that.`,
    );
  }
  const message = extension
    ? `No registered handler reads ${extension} files.`
    : `${what}, which no registered handler reads.`;
  return new ReaderError("unsupported_format", message);
}
