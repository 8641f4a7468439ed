/** Words that name columns and are seldom values, in English, German, French, Spanish, Italian, Portuguese, Dutch and Russian. */
const COLUMN_WORDS = new Set(
  `abbreviation account acronym action activity address age amount answer area argument assignee attribute author
  balance brand category city class code color colour command comment company component condition contact cost count
  country criteria criterion currency customer date day deadline default definition deliverable department
  description detail district division duration email employee event example explanation feature field format
  frequency function gender grade group id impact indicator issue item key kind label language level location meaning
  measure method metric milestone mitigation model month name note number option organisation organization outcome
  owner parameter part percent period person phase phone position price priority product project property purpose qty
  quantity quarter question rank rate rating reason ref reference region remark requirement responsibility result risk
  role score sector segment setting site size sku source stage state status step subject summary supplier surname
  symbol task team term time title topic type unit value variable vendor version week weight year
  abteilung anzahl artikel aufgabe bedeutung begriff bemerkung beschreibung betrag bezeichnung datum einheit funktion
  jahr kategorie kunde land menge monat nr nummer ort preis produkt rolle typ vorname wert
  adresse année catégorie désignation fonction libellé montant nom pays prix prénom produit quantité rôle statut terme
  valeur ville año apellido cantidad cargo categoría ciudad concepto código descripción estado fecha importe nombre
  país precio producto tipo valor anno cognome descrizione importo nome prezzo quantità valore ano descrição preço
  quantidade aantal bedrag naam omschrijving prijs
  адрес год город дата должность значение имя категория код количество название наименование описание показатель
  определение примечание сокращение статус сумма тип фамилия фио цена`.split(/\s+/),
);
/** The same in Chinese, Japanese and Korean, where the last word has no space before it. */
const UNSPACED_COLUMN_WORD =
  /(?:名称|姓名|氏名|名前|项目|項目|日期|日付|数量|金额|金額|单位|単位|单价|単価|备注|備考|说明|説明|类型|種類|部门|部署|编号|番号|序号|内容|地址|住所|이름|성명|항목|날짜|수량|금액|비고|구분|내용)$/;
/** A longer label is a phrase, in which such a word means nothing. */
const MOST_NAME_WORDS = 4;

/** Whether text reads as the name of a column, as `Unit price`, `start_date` and `Date of birth` do. */
export function isColumnName(text: string): boolean {
  if (text.length > 60) return false;
  if (text === "#" || UNSPACED_COLUMN_WORD.test(text)) return true;
  const bare = text.replace(/\(.*\)|\[.*\]/, "").replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ");
  const words = bare.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
  const head = /^(?:of|de|del|di|der|des|du|van)$/.test(words[1] ?? "") ? words[0] : words.at(-1);
  if (!head || words.length > MOST_NAME_WORDS) return false;
  return COLUMN_WORDS.has(head) || COLUMN_WORDS.has(head.replace(/ies$/, "y").replace(/s$/, ""));
}

const TOTAL_WORDS =
  "(?:grand |sub-? ?|sous-)?total[est]?|totaux|(?:sub)?totaal|(?:zwischen|gesamt)?summe|gesamt|insgesamt|итого|всего|razem|ogółem|summa|toplam|celkem|összesen|yhteensä|σύνολο|المجموع|الإجمالي";
const TOTAL = new RegExp(
  `^(?:${TOTAL_WORDS}|gesamt(?:kosten|erlöse|betrag|einnahmen|ausgaben|umsatz|ergebnis))(?!\\p{L})|\\s(?:${TOTAL_WORDS}):?$|[合总總小総][计計]|[합소총]계`,
  "iu",
);

/** Whether a row's label says that it sums up the rows above it. */
export function isTotal(text: string): boolean {
  return TOTAL.test(text);
}

/** Whether a total says that it is that of the whole table. */
export function isGrandTotal(text: string): boolean {
  return /^(?:grand|genel|gesamtsumme)|^total g[eé]n[eé]ral|^[总總総][计計]|^총계/i.test(text);
}

const RESULT =
  /^(?:(?:gross|operating|net) (?:profit|income|loss|earnings|margin)|(?:profit|income|loss|earnings)(?: \(loss\))? (?:before|from operations)|ebit(?:da)?\b)/i;

/** Whether a row is the result that an income statement draws under a section of costs. */
export function isResultAfter(section: string, text: string): boolean {
  return RESULT.test(text) && /(?:^cost of \w+|\bexpenses|\bcosts|\boverheads):?$/i.test(section);
}

/** Whether text is a word that lists put where an amount would be. */
export function standsForAmount(text: string): boolean {
  return /^(?:free|included|incl\.|absent|exempt|varies|sold out|out of stock|no charge|gratis|gratuit|offert|kostenlos|auf anfrage|sur devis|бесплатно)$/i.test(
    text,
  );
}

/** Whether text names a pause in a day's programme. */
export function isBreak(text: string): boolean {
  return /\b(?:break|lunch|dinner|recess|interval|coffee|déjeuner|almuerzo|descanso|pranzo)\b|pau[sz][ea]|przerwa|перерыв|обед|休憩|昼食|午餐|茶歇/i.test(
    text,
  );
}

/** Words that name a mark, a remark or a reference, which a row may well have none of. */
const OPTIONAL_WORDS = new Set(
  `note notes comment comments remark remarks flag flags status priority title salutation prefix tag tags alert offer
  warning allergen allergens discount promo award
  ref reference cheque check receipt voucher item pos paid done completed approved signed checked
  bemerkung hinweis titel anrede beleg remarque statut titre civilité chèque nota estado título stato titolo opmerking
  примечание статус 備考 备注 비고`.split(/\s+/),
);

/** Whether a column's name says that a blank in it means no value, as `Note`, `Cheque no.` and `Paid on` do. */
export function namesOptionalValue(name: string): boolean {
  const words = name.toLowerCase().match(/\p{L}+/gu) ?? [];
  // `Order no.` may well head the lines of each order, but a bare `No.` only counts rows.
  return /^(?:[#№]|n[or°º]\.?)$/i.test(name) || words.some((word) => OPTIONAL_WORDS.has(word));
}

const NOTE_WORDS =
  "notes?|n\\.?b\\.?|sources?|footnotes?|key|legend|abbreviations|quellen?|anmerkung(?:en)?|hinweis|remarques?|fuentes?|notas?|fonte|bron|источник|примечани[ея]|注|注释|出典|出所|资料来源|来源|자료";
const NOTE_START = new RegExp(
  `^(?:(?:${NOTE_WORDS})(?: \\w{1,2})?\\s*(?:[:：.–—-]|$)|[*†‡※¹²³⁴⁵⁶⁷⁸⁹©]|[([]\\w{1,2}[)\\]]\\s)`,
  "iu",
);

/** Whether text opens as a footnote or a source line does. */
export function opensAsNote(text: string): boolean {
  return NOTE_START.test(text);
}

/** Whether text is a whole sentence, and so no label. */
export function isSentence(text: string): boolean {
  return /[。！]$/.test(text) || (/[.!]$/.test(text) && text.split(/\s+/, 7).length > 5);
}
