/** What a model is given for a chunk: the headings above it that it does not show itself, then its Markdown. */
export function passageOf(markdown: string, headingPath: readonly string[] = []): string {
  const shown = /^(?:#{1,6} .*\n*)*/.exec(markdown)?.[0].replace(/[\\*_`]/g, "") ?? "";
  const above = headingPath.filter((title) => !shown.includes(title.replace(/[\\*_`]/g, "")));
  return above.length > 0 ? `${above.join(" > ")}\n\n${markdown}` : markdown;
}
