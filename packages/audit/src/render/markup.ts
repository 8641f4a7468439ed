/** HTML that is safe to put in a page as it is. */
export class Markup {
  constructor(readonly source: string) {}
}

type Part = Markup | string | number | readonly Part[];

function sourceOf(part: Part): string {
  if (part instanceof Markup) return part.source;
  if (typeof part === "object") return part.map(sourceOf).join("");
  return String(part).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** A template whose values are escaped, unless they are themselves markup. */
export const html = (strings: TemplateStringsArray, ...parts: Part[]) =>
  new Markup(strings.reduce((source, string, at) => source + sourceOf(parts[at - 1] ?? "") + string));
