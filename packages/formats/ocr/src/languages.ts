import { checkValue, rule } from "@citable/core/internal";

const isCode = (code: unknown) => typeof code === "string" && /^[a-z]{3}(?:_[a-z]+)*$/.test(code);

const LANGUAGES = rule(
  `a list of Tesseract's codes, such as ["eng", "chi_sim"]`,
  (value) => Array.isArray(value) && value.length > 0 && value.every(isCode),
);

/** The language codes, each once. They become the names of packages and files, so their form is checked. */
export function checkLanguages(languages: readonly string[] = ["eng"]): string[] {
  checkValue("languages", languages, LANGUAGES, { owner: "OCR" });
  return [...new Set(languages)];
}
