/** The longest start of a text that fits, ending at a line if that wastes less than half of the room. */
export function startOf(text: string, room: number): string {
  if (text.length <= room) return text;
  const start = text.slice(0, boundaryAt(text, room));
  const lineEnd = start.lastIndexOf("\n") + 1;
  return lineEnd > room / 2 ? start.slice(0, lineEnd) : start;
}

/** The text, or its two ends around a note. An error ends with its remedy, so the middle is what goes. */
export function abridged(text: string, room: number): string {
  if (text.length <= room) return text;
  const note = (count: number) => ` [${count} characters left out] `;
  const half = Math.floor((room - note(text.length).length) / 2);
  const from = boundaryAt(text, half);
  const to = boundaryAt(text, text.length - half + 1);
  return text.slice(0, from) + note(to - from) + text.slice(to);
}

/** The offset, or the one before if it lies inside a surrogate pair. */
function boundaryAt(text: string, offset: number): number {
  return (text.codePointAt(offset - 1) ?? 0) > 0xffff ? offset - 1 : offset;
}
