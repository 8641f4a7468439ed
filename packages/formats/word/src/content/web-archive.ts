/** Enough to hold the opening headers of a MIME message. */
const HEADER_BYTES = 2048;

/** The page inside an MHT file (RFC 2557), or undefined when the bytes are something else. */
export function htmlOfWebArchive(bytes: Uint8Array): Uint8Array | undefined {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const opening = buffer
    .toString("latin1", 0, HEADER_BYTES)
    .replace(/^\xEF\xBB\xBF/, "")
    .trimStart();
  if (!/^[\w-]+:/.test(opening) || !/^(?:mime-version:|content-type:\s*multipart\/)/im.test(opening))
    return undefined;

  const message = buffer.toString("latin1");
  const boundary = /boundary=(?:"([^"]+)"|([^\s;]+))/i.exec(opening);
  const parts = boundary ? message.split(`--${boundary[1] ?? boundary[2]}`) : [message];
  for (const part of parts) {
    const gap = /\r?\n\r?\n/.exec(part);
    const headers = part.slice(0, gap?.index ?? 0);
    if (!gap || !/^content-type:\s*text\/html/im.test(headers)) continue;
    const body = decodeTransfer(part.slice(gap.index + gap[0].length), headers);
    const charset = /charset="?([\w-]+)/i.exec(headers)?.[1];
    // The HTML handler sees no MIME headers, so the page must declare its charset itself.
    const needsDeclaration = charset !== undefined && !/^(?:utf-16|unicode)/i.test(charset);
    return needsDeclaration ? Buffer.concat([Buffer.from(`<meta charset="${charset}">`), body]) : body;
  }
  return undefined;
}

function decodeTransfer(body: string, headers: string): Buffer {
  const encoding = /^content-transfer-encoding:\s*([\w-]+)/im.exec(headers)?.[1]?.toLowerCase();
  if (encoding === "base64") return Buffer.from(body, "base64");
  if (encoding !== "quoted-printable") return Buffer.from(body, "latin1");
  const decoded = body.replace(/=(?:\r?\n|([0-9A-F]{2}))/gi, (_, hex: string | undefined) =>
    hex ? String.fromCharCode(Number.parseInt(hex, 16)) : "",
  );
  return Buffer.from(decoded, "latin1");
}
