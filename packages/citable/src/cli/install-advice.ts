import { installCommand } from "@citable/core/internal";

const OPTIONAL_LIBRARY = /npm install(?= (?:sharp|tesseract\.js|@tesseract\.js-data|pdfjs-dist)\b)/g;

/**
 * A handler's message, with the command that installs its library here. The handler itself says `npm install`
 * everywhere, since its message may become a chunk.
 */
export function forThisInstallation(message: string): string {
  return message.replace(OPTIONAL_LIBRARY, () => installCommand());
}
