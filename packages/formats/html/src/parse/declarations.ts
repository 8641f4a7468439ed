import type { Source } from "@citable/core";

/** Browsers look at 1,024 bytes first, but obey a later declaration too, and saved pages have long heads. */
const HEAD_BYTES = 64 * 1024;

/** What must be known before decoding: the charset that a page declares, and whether it is XHTML. */
export async function declarationsOf(source: Source): Promise<{ charset?: string; isXml: boolean }> {
  const head = Buffer.from(await source.read(0, HEAD_BYTES))
    .toString("latin1")
    .replaceAll("\0", "")
    .replace(/<!--[\s\S]*?(?:-->|$)/g, "");
  const prolog = /^[^<]{0,16}<\?xml\s[^>]*/.exec(head)?.[0];
  const charset =
    /encoding\s*=\s*["']([\w.:-]+)/.exec(prolog ?? "")?.[1] ??
    /<meta\s[^<>]*?charset\s*=\s*["']?\s*([\w.:-]+)/i.exec(head)?.[1];
  return { charset, isXml: prolog !== undefined || /\.xhtml$/i.test(source.path) };
}
