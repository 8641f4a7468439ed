import { toRoman } from "@citable/core/internal";
import { cardinalWords, ordinalSuffix, ordinalWords } from "./english-numbers.js";

type Format = (count: number) => string;

/** Formats that repeat a character would grow without bound. Past this, a count is written in digits. */
const MAX_SPELLED = 9999;

const LATIN = "abcdefghijklmnopqrstuvwxyz";
const CYRILLIC = "абвгдежзиклмнопрстуфхцчшщыэюя";
const HAN = "〇一二三四五六七八九";
const HEBREW = additive("ת400 ש300 ר200 ק100 צ90 פ80 ע70 ס60 נ50 מ40 ל30 כ20 י10 ט9 ח8 ז7 ו6 ה5 ד4 ג3 ב2 א1");

/** Values of `ST_NumberFormat` (ECMA-376 part 1, 17.18.59). */
const FORMATS = new Map<string, Format>(
  Object.entries({
    decimal: String,
    decimalHalfWidth: String,
    decimalZero: (count) => String(count).padStart(2, "0"),
    decimalFullWidth: digits("０１２３４５６７８９"),
    decimalFullWidth2: digits("０１２３４５６７８９"),
    decimalEnclosedCircle: enclosed("①"),
    decimalEnclosedCircleChinese: enclosed("①"),
    decimalEnclosedParen: enclosed("⑴"),
    decimalEnclosedFullstop: enclosed("⒈"),
    numberInDash: (count) => `- ${count} -`,
    hex: (count) => count.toString(16).toUpperCase(),
    lowerLetter: repeating(LATIN),
    upperLetter: repeating(LATIN.toUpperCase()),
    lowerRoman: toRoman,
    upperRoman: (count) => toRoman(count).toUpperCase(),
    ordinal: (count) => count + ordinalSuffix(count),
    cardinalText: cardinalWords,
    ordinalText: ordinalWords,
    chicago: repeating("*†‡§"),
    russianLower: repeating(CYRILLIC),
    russianUpper: repeating(CYRILLIC.toUpperCase()),
    arabicAlpha: repeating("أبتثجحخدذرزسشصضطظعغفقكلمنهوي"),
    arabicAbjad: repeating("أبجدهوزحطيكلمنسعفصقرشتثخذضظغ"),
    // Fifteen and sixteen avoid the letters of the divine name.
    hebrew1: (count) => HEBREW(count).replace("יה", "טו").replace("יו", "טז"),
    hebrew2: repeating("אבגדהוזחטיכלמנסעפצקרשת"),
    hindiNumbers: digits("०१२३४५६७८९"),
    thaiNumbers: digits("๐๑๒๓๔๕๖๗๘๙"),
    thaiLetters: repeating("กขคงจฉชซฌญฎฏฐฑฒณดตถทธนบปผฝพฟภมยรลวศษสหฬอฮ"),
    ideographDigital: digits(HAN),
    taiwaneseDigital: digits("○一二三四五六七八九"),
    ideographTraditional: listed("甲乙丙丁戊己庚辛壬癸"),
    ideographZodiac: listed("子丑寅卯辰巳午未申酉戌亥"),
    ideographEnclosedCircle: listed("㊀㊁㊂㊃㊄㊅㊆㊇㊈㊉"),
    chineseCounting: chinese(HAN, "十百千"),
    chineseCountingThousand: chinese(HAN, "十百千"),
    taiwaneseCounting: chinese(HAN, "十百千"),
    taiwaneseCountingThousand: chinese(HAN, "十百千"),
    chineseLegalSimplified: chinese("零壹贰叁肆伍陆柒捌玖", "拾佰仟"),
    ideographLegalTraditional: chinese("零壹貳參肆伍陸柒捌玖", "拾佰仟"),
    japaneseCounting: terse(HAN, "十百千"),
    koreanCounting: terse("영일이삼사오육칠팔구", "십백천"),
    koreanDigital: digits("영일이삼사오육칠팔구"),
    ganada: cycling("가나다라마바사아자차카타파하"),
    chosung: cycling("ㄱㄴㄷㄹㅁㅂㅅㅇㅈㅊㅋㅌㅍㅎ"),
    aiueo: cycling("ｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜｦﾝ"),
    aiueoFullWidth: cycling(
      "アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワヲン",
    ),
    iroha: cycling("ｲﾛﾊﾆﾎﾍﾄﾁﾘﾇﾙｦﾜｶﾖﾀﾚｿﾂﾈﾅﾗﾑｳヰﾉｵｸﾔﾏｹﾌｺｴﾃｱｻｷﾕﾒﾐｼヱﾋﾓｾｽﾝ"),
    irohaFullWidth: cycling(
      "イロハニホヘトチリヌルヲワカヨタレソツネナラムウヰノオクヤマケフコエテアサキユメミシヱヒモセスン",
    ),
    // Custom formats are named by their first values.
    "001": (count) => String(count).padStart(3, "0"),
    "0001": (count) => String(count).padStart(4, "0"),
    "00001": (count) => String(count).padStart(5, "0"),
    α: repeating("αβγδεζηθικλμνξοπρστυφχψω"),
    Α: repeating("ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ"),
  } satisfies Record<string, Format>),
);

/** Whether `formatNumber` writes this format as Word does. */
export function isKnownFormat(format: string): boolean {
  return FORMATS.has(format) || format === "none" || format === "bullet";
}

/** A count in one of Word's number formats, or in digits when the format is unknown. */
export function formatNumber(count: number, format: string): string {
  if (format === "none" || format === "bullet") return "";
  const fits = count <= MAX_SPELLED && count >= (format === "decimalZero" ? 0 : 1);
  return (fits && FORMATS.get(format)?.(count)) || String(count);
}

/** After z come aa and bb. */
function repeating(letters: string): Format {
  return (count) => cycling(letters)(count).repeat(Math.ceil(count / letters.length));
}

function cycling(letters: string): Format {
  return (count) => letters.charAt((count - 1) % letters.length);
}

function listed(letters: string): Format {
  return (count) => letters.charAt(count - 1);
}

function digits(ten: string): Format {
  return (count) => String(count).replace(/\d/g, (digit) => ten.charAt(Number(digit)));
}

/** Unicode has twenty of each, in a row. */
function enclosed(first: string): Format {
  return (count) => (count <= 20 ? String.fromCharCode(first.charCodeAt(0) + count - 1) : "");
}

function additive(signs: string): Format {
  const worths = signs
    .split(" ")
    .map((sign) => [sign.replace(/\d+/, ""), Number(sign.replace(/\D+/, ""))] as const);
  return (count) => {
    let rest = count;
    let written = "";
    for (const [sign, worth] of worths) {
      written += sign.repeat(Math.floor(rest / worth));
      rest %= worth;
    }
    return written;
  };
}

function places(count: number, units: string): { digit: number; unit: string }[] {
  return Array.from(String(count), (digit, index) => ({
    digit: Number(digit),
    unit: units.charAt(String(count).length - index - 2),
  }));
}

/** One zero stands for any gap, and 一十 opens a number as 十. */
function chinese(ten: string, units: string): Format {
  return (count) =>
    places(count, units)
      .map(({ digit, unit }) => (digit ? ten.charAt(digit) + unit : "0"))
      .join("")
      .replace(/0+$/, "")
      .replace(/0+/g, "零")
      .replace(/^一十/, "十");
}

/** No zeros, and no one before a unit. */
function terse(ten: string, units: string): Format {
  return (count) =>
    places(count, units)
      .map(({ digit, unit }) => (digit === 0 ? "" : digit === 1 && unit ? unit : ten.charAt(digit) + unit))
      .join("");
}
