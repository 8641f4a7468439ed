import { matchAt } from "../rewriting.js";

/** A tag of JSX or HTML. */
export interface JsxTag {
  name: string;
  kind: "open" | "close" | "empty";
  /** Values with their quotes or braces. An attribute without one has `""`. */
  attributes: Map<string, string>;
  end: number;
}

const NAME = /<(\/?)([A-Za-z][\w.-]*(?=[\s/>])|(?=>))/y;
const END = /\s*(\/?)>/y;
const ATTRIBUTE = /\s*(?:([A-Za-z_:@#$][\w.:$-]*)(\s*=\s*)?|(?=\{))/y;
const LITERAL = /"[^"]*"|'[^']*'|[^\s"'=<>`{]+?(?=\s|\/?>)/y;
const CODE_PART = new RegExp(
  [
    // An apostrophe after a letter is in JSX text, and starts no string.
    /"(?:[^"\\\n]|\\.)*"|(?<!\w)'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\[\s\S])*`/,
    // Nor does the slash in an address or a path start a comment.
    /(?<=[\s{])\/(?:\/.*|\*[\s\S]{0,2000}?\*\/)/,
    /[{}[\]()\n]/,
  ]
    .map((pattern) => pattern.source)
    .join("|"),
  "g",
);
const CLOSERS: Record<string, string> = { "{": "}", "[": "]", "(": ")" };
const GOES_ON = /[ \t]+\S|(?:import|export|from)\s/y;
/** Code that seems nested deeper has brackets that never close. Searching on from each would take quadratic time. */
const DEEPEST_BRACKETS = 32;

/** The tag that starts at `start`, if one does. */
export function tagAt(text: string, start: number): JsxTag | undefined {
  const [opening, slash, name = ""] = matchAt(NAME, text, start) ?? [];
  if (!opening) return undefined;
  const attributes = new Map<string, string>();
  for (let at = start + opening.length; ; ) {
    const end = matchAt(END, text, at);
    if (end)
      return { name, kind: slash ? "close" : end[1] ? "empty" : "open", attributes, end: at + end[0].length };
    const [lead, key, equals] = matchAt(ATTRIBUTE, text, at) ?? [];
    if (lead === undefined || slash) return undefined;
    at += lead.length;
    const value = key && !equals ? "" : valueAt(text, at);
    if (value === undefined) return undefined;
    if (key) attributes.set(key, value);
    at += value.length;
  }
}

function valueAt(text: string, start: number): string | undefined {
  if (text[start] !== "{") return matchAt(LITERAL, text, start)?.[0];
  for (const { end, depth } of codeParts(text, start)) if (depth === 0) return text.slice(start, end);
  return undefined;
}

/** Where the imports and exports that the text starts with end, before a line break. */
export function moduleEnd(text: string): number | undefined {
  for (const { part, end, depth } of codeParts(text, 0)) {
    if (depth > 0 || (part !== "\n" && part !== "") || matchAt(GOES_ON, text, end)) continue;
    return end - part.length;
  }
  return undefined;
}

/**
 * The brackets, strings, comments and line ends of some JavaScript, each with the depth after it. Only the outermost
 * kind of bracket counts, since JSX text may hold others that do not pair.
 */
function* codeParts(text: string, start: number) {
  let depth = 0;
  let opener = "";
  for (let found = matchAt(CODE_PART, text, start); found; ) {
    const [part] = found;
    const end = found.index + part.length;
    if (depth === 0 && CLOSERS[part]) opener = part;
    if (part === opener) depth++;
    else if (part === CLOSERS[opener] && depth > 0) depth--;
    if (depth > DEEPEST_BRACKETS) return;
    yield { part, end, depth };
    found = matchAt(CODE_PART, text, end);
  }
  yield { part: "", end: text.length, depth };
}

/** Whether JSX takes the name for a component. Names all in capitals are old HTML or placeholders. */
export function isComponentName(name: string): boolean {
  return /^[A-Z]/.test(name) && (/[a-z]/.test(name) || name === "FAQ");
}

/** Inline text without MDX's comments, and with `{" "}` as the text that it is. Code spans stay. */
export function withoutExpressions(text: string): string {
  return text.replace(
    /(?<!`)(`+)[^`]+\1|\\\{|=\s*\{|\{\s*\/\*(?:[^*]|\*(?!\/)){0,2000}\*\/\s*\}|\{(["'])([^"'\\\n]{0,200})\2\}/g,
    (whole, _ticks, _quote, literal?: string) =>
      whole.startsWith("{") ? (literal?.replace(/[*_`<[\]~]/g, "\\$&") ?? "") : whole,
  );
}
