import { readFileSync } from "node:fs";
import { join } from "node:path";

/** About 20 pages of 11-point type. */
const REPORT_CHARS = 62_000;

const between = (random, least, most) => least + Math.floor(random() * (most - least + 1));

/** XQuAD's paragraphs, from a seeded place on. Those in other scripts would bring in other fonts. */
export function englishProse(corpus, random) {
  const { data } = JSON.parse(readFileSync(join(corpus, "xquad.en.json"), "utf8"));
  const all = data
    .flatMap(({ paragraphs }) => paragraphs.map(({ context }) => context.replace(/\s+/g, " ").trim()))
    .filter((text) => /^[ -ž–—‘’“”]+$/.test(text));
  let next = between(random, 0, all.length - 1);
  const paragraph = () => all[next++ % all.length];
  const words = all.join(" ").match(/\b[a-z]{6,11}\b/g);
  const noun = () =>
    words[between(random, 0, words.length - 1)].replace(/^./, (first) => first.toUpperCase());
  const sentence = () =>
    `${paragraph()
      .split(" ")
      .slice(0, between(random, 8, 26))
      .join(" ")
      .replace(/\W+$/, "")}.`;
  return { paragraph, sentence, noun };
}

const GERMAN = {
  N: `Prüfung Lieferung Abteilung Rechnung Verwaltung Genehmigung Anlage Frist Planung Wartung Geschäftsleitung
    Vereinbarung Behörde Zahlung Versicherung Niederlassung Kostenstelle Baustelle Ausschreibung Werkstatt Leitung`,
  P: `Kosten Verträge Unterlagen Mitarbeiter Kunden Maßnahmen Fahrzeuge Ergebnisse Anforderungen Preise Berichte
    Lieferanten Schäden Aufträge Rücklagen Betriebsmittel Termine`,
  A: "neue jährliche zuständige geplante technische bisherige gesamte örtliche vorläufige interne",
  V: "prüft erhöht senkt meldet bestätigt erfasst übernimmt verteilt dokumentiert bewertet",
  T: "Januar März April Juni August Oktober Dezember Frühjahr Herbst Vorjahr",
};
const GERMAN_SENTENCES = [
  "Die A N V im T die P der N.",
  "Nach der N der P V die A N alle P, weil die N im T keine P V.",
  "Im T V die N die P für die A N und die P der N.",
  "Ob die A N auch P und P V, entscheidet die N nach N der P im T.",
  "Für P ohne N gilt seit T die A N, die auch P, P und P der N V.",
  "Zudem V die N ihre P.",
];

/** Seeded German, in which nearly every second word has a capital. */
export function germanProse(random) {
  const pick = (list) => list[between(random, 0, list.length - 1)];
  const word = (kind) => pick(GERMAN[kind].split(/\s+/));
  const sentence = () => pick(GERMAN_SENTENCES).replace(/(?<= )[NPAVT](?=[ ,.])/g, word);
  const paragraph = () => Array.from({ length: between(random, 2, 10) }, sentence).join(" ");
  return { paragraph, sentence, noun: () => word("N") };
}

/** Chapters and sections of paragraphs, with footnotes, lists of two levels and tables. */
export function reportOf({ paragraph, sentence, noun }, random) {
  const items = [];
  const some = (least, most, make) => Array.from({ length: between(random, least, most) }, make);
  for (let section = 0; JSON.stringify(items).length < REPORT_CHARS; section++) {
    const [chapter, part] = [Math.floor(section / 3) + 1, (section % 3) + 1];
    if (part === 1) items.push({ type: "heading", level: 1, text: `${chapter} ${noun()}` });
    items.push({ type: "heading", level: 2, text: `${chapter}.${part} ${noun()}, ${noun()}` });
    const body = some(3, 9, () => ({
      type: "paragraph",
      text: paragraph(),
      note: random() < 0.15 ? some(1, 2, sentence).join(" ") : undefined,
    }));
    if (section % 3 === 1) {
      const entry = () => ({ text: sentence(), inner: random() < 0.25 ? some(2, 3, sentence) : [] });
      body.splice(2, 0, { type: "list", numbered: random() < 0.5, entries: some(3, 6, entry) });
    }
    if (section % 6 === 2) {
      const row = () => [noun(), ...some(3, 3, () => String(between(random, 100, 9999)))];
      body.splice(2, 0, { type: "table", header: [noun(), "2023", "2024", "2025"], rows: some(6, 12, row) });
    }
    items.push(...body);
  }
  return items;
}
