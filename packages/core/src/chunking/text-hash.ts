/** A fast 32-bit hash of the first `length` UTF-16 units (FNV-1a, then mixed). It chooses cuts: never change it. */
export function textHash(text: string, length = text.length): number {
  let hash = 0x811c9dc5;
  for (let at = 0, end = Math.min(length, text.length); at < end; at++) {
    hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  }
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return (hash ^ (hash >>> 16)) >>> 0;
}
