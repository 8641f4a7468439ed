/** The standard names of the signs that text in Latin script uses, each after its character. */
const SIGNS = `0zero 1one 2two 3three 4four 5five 6six 7seven 8eight 9nine !exclam "quotedbl #numbersign $dollar
%percent &ampersand 'quotesingle (parenleft )parenright *asterisk +plus ,comma -hyphen .period /slash :colon ;semicolon
<less =equal >greater ?question @at [bracketleft \\backslash ]bracketright ^asciicircum _underscore \`grave {braceleft
|bar }braceright ~asciitilde ‘quoteleft ’quoteright “quotedblleft ”quotedblright ‚quotesinglbase „quotedblbase
«guillemotleft »guillemotright –endash —emdash −minus •bullet …ellipsis †dagger ‡daggerdbl §section ¶paragraph °degree
©copyright ®registered ™trademark €Euro £sterling ¥yen ¢cent ×multiply ÷divide ±plusminus ·periodcentered ¡exclamdown
¿questiondown ßgermandbls æae ÆAE œoe ŒOE øoslash ØOslash łlslash ŁLslash ıdotlessi ðeth ÐEth þthorn ÞThorn µmu
½onehalf ¼onequarter ¾threequarters ﬀff ﬁfi ﬂfl ﬃffi ﬄffl ´acute ¨dieresis ˆcircumflex ˜tilde ¸cedilla ˇcaron`;
const NAMED = new Map(SIGNS.split(/\s/).map((pair) => [pair.slice(1), pair.charAt(0)])).set("space", " ");
const ACCENTS = new Map(
  Object.entries({
    grave: "\u0300",
    acute: "\u0301",
    circumflex: "\u0302",
    tilde: "\u0303",
    macron: "\u0304",
    breve: "\u0306",
    dotaccent: "\u0307",
    dieresis: "\u0308",
    ring: "\u030a",
    hungarumlaut: "\u030b",
    caron: "\u030c",
    cedilla: "\u0327",
    ogonek: "\u0328",
  }),
);

/** The text that a glyph's name stands for, by Adobe's rules for such names; undefined for a name that says nothing. */
export function textOfGlyphName(name: string): string | undefined {
  const parts = name.replace(/\..*/, "").split("_").map(textOfPart);
  return parts.includes(undefined) ? undefined : parts.join("");
}

function textOfPart(name: string): string | undefined {
  const named = NAMED.get(name);
  if (named) return named;
  if (/^[A-Za-z]$/.test(name)) return name;
  const code = Number.parseInt(/^u(?:ni)?([\dA-F]{4,5})$/.exec(name)?.[1] ?? "", 16);
  if (code > 0) return String.fromCodePoint(code);
  const accent = /^[A-Za-z]/.test(name) && ACCENTS.get(name.slice(1));
  return accent ? (name.charAt(0) + accent).normalize("NFC") : undefined;
}
