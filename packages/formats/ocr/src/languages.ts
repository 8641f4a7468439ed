import { ReaderError } from "@citable/core";

/** The language codes, each once. They become the names of packages and files, so their form is checked. */
export function checkLanguages(languages: readonly string[] = ["eng"]): string[] {
  const isCode = (code: unknown) => typeof code === "string" && /^[a-z]{3}(?:_[a-z]+)*$/.test(code);
  if (Array.isArray(languages) && languages.length > 0 && languages.every(isCode))
    return [...new Set(languages)];
  throw new ReaderError(
    "invalid_option",
    `The OCR languages must be a list of Tesseract's codes, such as ["eng", "chi_sim"], not ${JSON.stringify(languages)}.`,
  );
}
