/** Makes a converter of one part's pieces, in order, to UTF-8. Parts are UTF-8 or UTF-16 (ECMA-376 part 2, 6.2.5). */
export function toUtf8(): (piece: Uint8Array) => Uint8Array {
  let isFirst = true;
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  return (piece) => {
    if (isFirst) decoder = utf16Decoder(piece[0], piece[1]);
    isFirst = false;
    return decoder ? Buffer.from(decoder.decode(piece, { stream: true })) : piece;
  };
}

function utf16Decoder(first: number | undefined, second: number | undefined) {
  if (first === 0xff || (first === 0x3c && second === 0)) return new TextDecoder("utf-16le");
  if (first === 0xfe || (first === 0 && second === 0x3c)) return new TextDecoder("utf-16be");
  return undefined;
}
