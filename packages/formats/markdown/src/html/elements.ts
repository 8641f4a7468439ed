/** The elements that start an HTML block in CommonMark (section 4.6, condition 6), and `pre`. */
export const BLOCK_ELEMENT =
  /^(?:address|article|aside|base|basefont|blockquote|body|caption|center|col|colgroup|dd|details|dialog|dir|div|dl|dt|fieldset|figcaption|figure|footer|form|frame|frameset|h[1-6]|head|header|hr|html|iframe|legend|li|link|main|menu|menuitem|meta|nav|noframes|ol|optgroup|option|p|param|pre|search|section|summary|table|tbody|td|tfoot|th|thead|title|tr|track|ul)$/i;

/** The elements that frame a table's cells. */
export const TABLE_ELEMENT = /^(?:table|thead|tbody|tfoot|tr|td|th|caption)$/i;

/** Comments, scripts and style sheets. */
export const UNSEEN = /<!--[\s\S]*?(?:-->|$)|<(script|style)\b[\s\S]*?(?:<\/\1\s*>|$)/gi;
