/** What parts a page's name from its site's, as in `Refunds | Acme`. */
const TITLE_SEPARATOR = /\s(?:[-–—|·•»/]|::)\s|:\s|｜/;

/**
 * Whether a heading with none above it says what the file's title does. One that may be the page's own name need
 * only match a part of the title, and the page's main heading may also say more.
 */
export function showsTitle(
  heading: { text: string; level: number; isFirst: boolean },
  title: string,
): boolean {
  const { text, level, isFirst } = heading;
  const shown = comparable(text);
  if (shown === comparable(title)) return true;
  if (isFirst && level === 1 && ` ${shown} `.includes(` ${comparable(title)} `)) return true;
  return (isFirst || level === 1) && title.split(TITLE_SEPARATOR).some((part) => comparable(part) === shown);
}

/** The words alone, in lower case. The signs of `C++` and `C#` are part of the word. */
function comparable(text: string): string {
  return (text.toLowerCase().match(/[\p{L}\p{M}\p{N}]+[+#]*/gu) ?? [text]).join(" ");
}
