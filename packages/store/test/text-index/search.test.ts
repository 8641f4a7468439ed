import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createReader } from "citable";
import { expect, it } from "vitest";
import { onEachDatabase, storeAt } from "../../../../tests/support/databases.js";
import { seeded } from "../../../../tests/support/edits.js";
import { folderWith } from "../../../../tests/support/reading.js";
import { openDatabase } from "../../src/database/open-database.js";
import { conditionOf } from "../../src/filter.js";
import { searchText } from "../../src/text-index/search.js";

const reader = createReader();
const numbered = (texts) => Object.fromEntries(texts.map((text, at) => [`${at}.txt`, text]));
const pathsOf = (hits) => hits.map((hit) => hit.location.path);

/** Sections of twelve words, drawn from so few that each is common. */
function commonSections(seed, count) {
  const random = seeded(seed);
  const word = () => `w${Math.floor(random() * 20)}`;
  return Array.from(
    { length: count },
    (_, at) => `# s${at}\n\n${Array.from({ length: 12 }, word).join(" ")}\n`,
  ).join("\n");
}

onEachDatabase(({ newStore, newDatabase, dialect }) => {
  async function finderIn(files, options = {}) {
    const store = await newStore();
    await store.sync(reader, folderWith(files), options);
    return async (query, filter = {}) => pathsOf(await store.search(query, filter));
  }

  it("finds a text however its words are typed", async () => {
    const cases = [
      ["Un résumé", "RESUME"],
      ["A naive plan", "naïve"],
      ["Die Hauptstraße", "HAUPTSTRASSE"],
      ["ＡＢＣ１２３", "abc123"],
      ["Employees terminated", "employee termination"],
      ["كَتَبَ", "كتب"],
      ["שלום", "שָׁלוֹם"],
      ["किताब", "किताब"],
      ["कुतुब", "कुतुब"],
      ["我养了一只猫和狗", "猫"],
      ["年假为十五天", "年假有多少天？"],
      ["東京タワーに行きます", "タワー"],
      ["서울은 크다", "서울"],
      ["ฉันชอบกินข้าว", "กินข้าว"],
      ["Total 1,200.50", "1200.50"],
      ["Set max_retry_count", "retry"],
      ["Write to payroll@example.com", "payroll@example.com"],
    ];
    const find = await finderIn(numbered(cases.map(([text]) => text)));
    for (const [at, [, query]] of cases.entries()) expect(await find(query), query).toEqual([`${at}.txt`]);
  });

  it("takes no character or word for an operator", async () => {
    const find = await finderIn(numbered(["A walrus", "A heron"]));
    const queries = [
      '"walrus',
      "NOT walrus",
      "-walrus*",
      "NEAR(walrus, x) AND",
      "tokens:walrus",
      "walrus\0\ud800",
    ];
    queries.push(
      "walrus'; --",
      "{walrus} & !$9 ? \\ %",
      `walrus ${"x".repeat(1e6)}`,
      `walrus ${'"q" '.repeat(1e4)}`,
    );
    for (const query of queries) expect(await find(query), query.slice(0, 30)).toEqual(["0.txt"]);
    for (const query of ["", '""', "*", "\0", "\udc00", "?!", "absent"])
      expect(await find(query)).toEqual([]);
  });

  it("finds nothing in an empty store, and stores a chunk without words", async () => {
    expect(await (await newStore()).search("walrus")).toEqual([]);
    expect(await (await finderIn({ "-.txt": "?!", "b.txt": "walrus" }))("walrus")).toEqual(["b.txt"]);
  });

  it("counts a rare word for more than a common one, and a question word for little", async () => {
    const find = await finderIn(
      numbered(["policy policy policy", "policy notes", "policy index", "on sabbatical", "what is what"]),
    );
    expect((await find("What is the sabbatical policy?")).slice(0, 2)).toEqual(["3.txt", "0.txt"]);
    expect(await find("what is")).toEqual(["4.txt"]);
  });

  it("ranks words in the query's order first, and a quoted phrase above all", async () => {
    const find = await finderIn(
      numbered([
        "period of notice",
        "of notice period",
        "be or to not be to",
        "to be or not to be",
        "see 1.3(a)",
        "see 3.1(a)",
        `green tea ${"and more words ".repeat(30)}`,
        "tea green price price",
      ]),
    );
    expect((await find("notice period"))[0]).toBe("1.txt");
    expect((await find("to be or not to be"))[0]).toBe("3.txt");
    expect((await find("3.1(a)"))[0]).toBe("5.txt");
    expect((await find("green tea price"))[0]).toBe("7.txt");
    expect((await find("“green tea” price"))[0]).toBe("6.txt");
  });

  it("finds all of a section by its heading, and a file by its name after those that say the word", async () => {
    const body = Array.from({ length: 4 }, (_, at) => `Paragraph ${at} has some words in it.`).join("\n\n");
    const files = { "a.md": `# Travel\n\n${body}`, "budget.txt": "Some numbers", "b.txt": "The budget" };
    const find = await finderIn(files, { maxChars: 64 });
    expect(await find("travel")).toEqual(Array(4).fill("a.md"));
    expect(await find("budget")).toEqual(["b.txt", "budget.txt"]);
  });

  it("prefers the chunk that follows a good match to an equal one elsewhere", async () => {
    const store = await newStore();
    const files = {
      "a.txt": "It was opened in spring after long delays.",
      "b.txt": "The harbour bridge spans the whole bay.\n\nIt was opened in autumn after very long delays.",
    };
    await store.sync(reader, folderWith(files), { maxChars: 64 });
    expect(pathsOf(await store.search("When was the harbour bridge opened?"))).toEqual([
      "b.txt",
      "b.txt",
      "a.txt",
    ]);
  });

  it("ranks as a fresh store does after edits, also where its work is cut short", async () => {
    const folder = folderWith({ "b.md": commonSections(1, 400), "c.md": commonSections(2, 300) });
    const [edited, fresh] = [await newDatabase(), await newDatabase()];
    const store = await storeAt(edited);
    await store.sync(reader, folder);
    rmSync(join(folder, "c.md"));
    writeFileSync(join(folder, "a.md"), commonSections(3, 300));
    await store.sync(reader, folder);
    await (await storeAt(fresh)).sync(reader, folder);

    for (const query of ["w1", "w2 w3", "w4 w5 w6 w7", "s7 w8"]) {
      const hits = await searchBriefly(edited, query);
      expect(hits).toHaveLength(5);
      expect(hits).toEqual(await searchBriefly(fresh, query));
    }
  });

  it("misses no rare word, phrase or filtered match where its work is cut short", async () => {
    const where = await newDatabase();
    const phrase = "w1 w2 w3 w4 w5 w6 w7 w8";
    const files = {
      "many.md": commonSections(1, 600),
      "some.md": `${"# other\n\nnothing\n\n".repeat(100)}# last\n\nw1 ${"padding ".repeat(99)}`,
      "rare.txt": "w1 walrus",
      "phrase.txt": phrase,
    };
    await (await storeAt(where)).sync(reader, folderWith(files));
    const paths = async (query, filter = {}) =>
      (await searchBriefly(where, query, filter)).map((hit) => hit.path);
    expect((await paths("w1 w2 walrus"))[0]).toBe("rare.txt");
    expect((await paths(phrase))[0]).toBe("phrase.txt");
    expect(await paths("w1", { path: "some.md" })).toEqual(["some.md"]);
    expect(await paths("w1", { kind: "text" })).toEqual(["rare.txt", "phrase.txt"]);
    expect(await paths("w1", { path: "many.md" })).toEqual(Array(5).fill("many.md"));
  });

  /** Bounds so tight that a few hundred chunks are a large store. */
  async function searchBriefly(where, query, filter = {}) {
    const database = await openDatabase(where, { create: false });
    const effort = { postings: 150, shortlist: 10 };
    const hits = await database.read(async (session) => {
      const found = [];
      for (const { key, score } of await searchText(
        session,
        query,
        conditionOf(filter, dialect),
        5,
        effort,
      )) {
        const [row] = await session.query("SELECT path, id FROM citable_chunks WHERE key = ?", [key]);
        found.push({ ...row, score });
      }
      return found;
    });
    await database.close();
    return hits;
  }
});
