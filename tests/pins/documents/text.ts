import { OTHER_SCRIPTS, times, writer } from "./writer.js";

/** Prose without headings, with characters that need cleaning and runs that are hard to cut. */
export function notes() {
  const { paragraph } = writer(19);
  return [
    ...times(30, () => paragraph()),
    paragraph(40),
    "e\u0301 soft\u00adhyphen zero\u200bwidth no\u00a0break \u202eturned\u202c ﬁ bell\u0007 form\ffeed\r\n  indented\ttab  \n\n",
    "# Not a heading\n- not *a* list <b> | [x](y)",
    OTHER_SCRIPTS[0].repeat(70),
    ...OTHER_SCRIPTS.map((text) => text.repeat(8)),
    "x😀".repeat(800),
  ].join("\n\n");
}

/** Lines with no blank one between them, and enough of them to be read in parts. */
export function log() {
  const { words } = writer(20);
  return times(2500, (at) => `${10_000 + at} INFO ${words(5)}`).join("\n");
}

/** Russian in Windows-1251, which has to be detected. */
export function cyrillic() {
  const text = "Котлы были проверены весной, и теперь они расходуют меньше газа при малой нагрузке. ".repeat(
    4,
  );
  return Uint8Array.from(text, (letter) => letter.charCodeAt(0) - (letter > "~" ? 0x350 : 0));
}
