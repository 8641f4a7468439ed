const names = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

/** Elements with no content and no end tag. */
export const VOID = names(
  "area base basefont bgsound br col embed frame hr image img input keygen link meta param source track wbr",
);

/** Elements whose content is not markup, so that one left open takes the rest of the file. */
export const RAW_TEXT = names("script style title textarea xmp iframe noembed noframes");

/** Elements that end an open paragraph. */
export const BLOCKS = names(`address article aside blockquote center dd details dialog dir div dl dt fieldset
  figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li listing main menu nav ol p plaintext
  pre search section summary table ul xmp`);

/** The parts of a table, which mean nothing outside one. */
export const TABLE_PARTS = names("caption colgroup thead tbody tfoot tr td th");

/** Elements that no end tag from within reaches past (WHATWG HTML, 13.2.4.2). */
export const SCOPES = names("applet caption marquee object table td th template");

/** Inline elements that end at their end tag even when it is misnested. */
export const FORMATTING = names("a b big code em font i nobr s small strike strong tt u");

/** Elements whose content a browser does not show. */
export const UNSHOWN = names(
  "script template iframe noembed noframes datalist rp desc metadata defs symbol audio video canvas xml",
);

/** The level of `h1` to `h6`, and 0 for any other name. */
export function headingLevel(name: string): number {
  return name.length === 2 && /^h[1-6]$/.test(name) ? Number(name[1]) : 0;
}
