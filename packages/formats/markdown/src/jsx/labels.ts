import { decodeHTML } from "entities/decode";
import type { JsxTag } from "./syntax.js";

/** The attributes whose values components show, in Docusaurus, Mintlify, Nextra, Starlight and their like. */
const SHOWN =
  /^(?:(?:sub)?title|label|name|caption|alt|summary|header|heading|headline|description|text|tip|hint|question|answer|message|content|term|cta|[a-z]+(?:Title|Label|Text))$/;
/** Components that describe a parameter, and the attributes that name it by where it goes. */
const FIELD = /(?:Field|Param|Parameter|Property)$/;
const FIELD_NAME = /^(?:path|query|body)$/;
/** What a table of properties shows beside each name. */
const FACT = /^(?:type|default|defaultValue)$/;
const STRING =
  /(?:([\w$]+)["']?\s*:\s*)?(?:"((?:[^"\\]|\\.)*)"|(?<!\w)'((?:[^'\\]|\\.)*)'|`([^`]*)`)(?!\s*:)/g;

/** The words that a component shows from its attributes. */
export function labelsOf({ name, attributes }: JsxTag): string[] {
  const labels: string[] = [];
  const isField = FIELD.test(name);
  for (const [key, value] of attributes) {
    const isShown = SHOWN.test(key) || key === "items" || (isField && FIELD_NAME.test(key));
    for (const label of wordsIn(value, isShown)) labels.push(label);
  }
  // A tab without a label shows its value.
  if (labels.length === 0 && /^Tab(?:Item)?$/.test(name)) return wordsIn(attributes.get("value") ?? "", true);
  if (!isField || labels.length === 0) return labels;
  const fallback = literalOf(attributes.get("default") ?? "");
  const facts = [
    literalOf(attributes.get("type") ?? ""),
    ...["required", "deprecated"].filter((flag) =>
      /^(?:|\{true\}|"true")$/.test(attributes.get(flag) ?? "no"),
    ),
    fallback && `default: ${fallback}`,
  ].filter(Boolean);
  return facts.length > 0 ? labels.with(0, `${labels[0]} (${facts.join(", ")})`) : labels;
}

/** A value's text. Of a list or object it is the strings under shown keys, and those with no key if `isShown`. */
function wordsIn(value: string, isShown: boolean): string[] {
  if (!value.startsWith("{")) return isShown ? tidied([literalOf(value)]) : [];
  const code = value.slice(1, -1).trim();
  if (code.startsWith("<")) return isShown ? tidied([decodeHTML(code.replace(/<[^<>]*>/g, ""))]) : [];
  const isData = /^[[{"'`]/.test(code);
  const strings = [...(isData ? code.matchAll(STRING) : [])].filter(([, key]) =>
    key ? SHOWN.test(key) || FACT.test(key) : isShown,
  );
  return tidied(strings.map(([, , ...texts]) => (texts.find(Boolean) ?? "").replace(/\\(["'\\])/g, "$1")));
}

/** A value without its quotes or braces. */
export function literalOf(value: string): string {
  const code = value.startsWith("{") ? value.slice(1, -1).trim() : value;
  return decodeHTML(/^["'`]/.test(code) ? code.slice(1, -1) : code);
}

function tidied(labels: readonly string[]): string[] {
  return labels.map((label) => label.replace(/\s+/g, " ").trim()).filter(Boolean);
}
