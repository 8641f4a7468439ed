/**
 * A TIFF file with one strip to a page. A page is `{ width, height, data, tags }`, where `tags` maps a tag's number
 * to its values. Each directory comes before its pixels.
 */
export function tiffOf(pages, { bigEndian = false } = {}) {
  const number = (value, bytes) => {
    const out = Buffer.alloc(bytes);
    out[bigEndian ? "writeUIntBE" : "writeUIntLE"](value, 0, bytes);
    return out;
  };
  const parts = [Buffer.from(bigEndian ? "MM" : "II"), number(42, 2), number(8, 4)];
  let start = 8;
  for (const [at, { width, height, data, tags }] of pages.entries()) {
    const all = {
      256: width,
      257: height,
      258: 8,
      259: 1,
      262: 1,
      273: 0,
      278: height,
      279: data.length,
      ...tags,
    };
    const dataAt = start + 6 + 12 * Object.keys(all).length;
    const tail = [Buffer.from(data)];
    let end = dataAt + data.length;
    parts.push(number(Object.keys(all).length, 2));
    for (const [tag, given] of Object.entries({ ...all, 273: dataAt })) {
      const values = [given].flat();
      const type = ["282", "283"].includes(tag) ? 5 : values[0] > 0xffff ? 4 : 3;
      const encode = {
        3: (v) => [number(v, 2)],
        4: (v) => [number(v, 4)],
        5: (v) => [number(v, 4), number(1, 4)],
      };
      const bytes = Buffer.concat(values.flatMap(encode[type]));
      parts.push(number(Number(tag), 2), number(type, 2), number(values.length, 4));
      parts.push(bytes.length <= 4 ? Buffer.concat([bytes], 4) : number(end, 4));
      if (bytes.length <= 4) continue;
      tail.push(bytes);
      end += bytes.length;
    }
    parts.push(number(at === pages.length - 1 ? 0 : end, 4), ...tail);
    start = end;
  }
  return Buffer.concat(parts);
}

/** Bytes from a text of ones and zeros. */
export function bits(text) {
  return text
    .replaceAll(" ", "")
    .match(/.{1,8}/g)
    .map((byte) => Number.parseInt(byte.padEnd(8, "0"), 2));
}
