import { auditChunks } from "@citable/audit";
import { expect, it } from "vitest";
import { checked, codesOf, writer } from "./samples.js";

const SOUND = {
  "a Markdown table": "| item | cost |\n|:---|---:|\n| bolts | $4 |\n| nuts | $2 |",
  "a table with tabs": "item\tcost\nbolts and the\t4\nnuts\t2",
  "comma-separated rows": "item,cost,note\nbolts,4,kept in the\nnuts,2,sold by",
  "a ruled table": "+------+------+\n| item | cost |\n+======+======+\n| nuts | 2    |\n+------+------+",
  "fenced code": "```\nmatch ^[#$%&@!~]*$ and\nprint it to\n```",
  JavaScript:
    "const total = items.reduce((a, b) => a + b, 0);\nif (/^[!@#$%^&*]+$/.test(name)) {\n  return total;\n}",
  Python:
    "import os\n\ndef area(width, height):\n    if width < 0:\n        raise ValueError(width)\n    return width * height",
  SQL: "select_list = 1\nSELECT name, cost\nFROM items\nWHERE cost > 4",
  JSON: '{\n  "name": "bolts",\n  "tags": ["steel", "m8"]\n}',
  XML: '<item id="4">\n  <name>bolts for the</name>\n</item>',
  records: "name: bolts\ncost: 4\nnote: these are kept in the second store room behind the",
  "a list":
    "- check the pressure in each of the four tyres before you leave\n- fill the tank and note the mileage in the book on the seat",
  "a lettered list":
    "a) the supplier delivers the goods within thirty days of the order, and\nb) the customer pays within thirty days of the delivery of the goods",
  "a closing heading":
    "The review found no fault in any of the twelve stores that were visited in spring.\n\nNext steps for the regional teams",
  "a slide":
    "Quarterly results\nRevenue up 12% on last year\nThree new stores opened\nCosts flat for the third quarter",
  "a name in lower case":
    "iPhone sales rose in every region during the last quarter, as the report shows (see table 4).",
  "a closing link":
    "The full terms are published each year. They can be read at https://example.com/terms?a=1&b=%20#~x",
  "footnote marks":
    "The effect is small. It was seen in two of the trials that were run in the last decade.15,16",
  Chinese: "本季度的销售额比去年同期增长了百分之十二。新开的三家门店都已经开始盈利。",
  Japanese: "今期の売上は前年同期比で十二パーセント増加しました。「新しい店舗も好調です。」",
  Thai: "ยอดขายในไตรมาสนี้เพิ่มขึ้นร้อยละสิบสองจากปีก่อน ร้านใหม่ทั้งสามแห่งเริ่มมีกำไรแล้ว และจะเปิดเพิ่มอีกในปีหน้า",
  Arabic:
    "ارتفعت المبيعات في هذا الربع بنسبة اثني عشر في المئة. هل ستستمر الزيادة\u200F في العام المقبل أيضا؟",
  Hebrew: "המכירות ברבעון זה עלו בשנים עשר אחוזים לעומת השנה שעברה. שלוש החנויות החדשות כבר רווחיות.",
  Hindi: "इस तिमाही में बिक्री पिछले वर्ष की तुलना में बारह प्रतिशत बढ़ी। तीनों नई दुकानें अब लाभ\u200D में हैं।",
  Georgian: "ამ კვარტალში გაყიდვები თორმეტი პროცენტით გაიზარდა. სამივე ახალი მაღაზია უკვე მომგებიანია.",
  Portuguese:
    "SÃO PAULO e a ASSOCIAÇÃO NÃO abrem “AMANHÃ”, nem a «MAÇÃ» da IRMÃ… A CÂMARA fecha às cinco horas.",
  French:
    "Âgé de trente ans, il écrit «\u00A0Â\u00A0» sur le CHÂTEAU, puis «\u00A0été\u00A0» et «\u00A0déjà\u00A0»… dans son cahier.",
  Czech: "Píšťala a plášť leží na stole, kde je náš učitel včera večer po dlouhé zkoušce nechal ležet.",
  "rules and leaders":
    "Sign here: ________________ and date it.\n\n* * * * * *\n\n==========\n\nIs that all?!?! It costs $$$$$$ (about 5%).",
};

it.each(Object.entries(SOUND))("finds no fault in %s", async (_, text) => {
  const { checks } = await auditChunks([{ text, source: "a.pdf", page: 1 }]);
  expect(checks.flatMap(codesOf)).toEqual(["dominant_source"]);
});

const { word, random } = writer();
const columns = Array.from({ length: 40 }, word);
const row = () => columns.slice(0, 3).map(() => Math.floor(random() * 1e4));

it.each([
  ["Markdown", () => `| ${columns.join(" | ")} |\n|${"---|".repeat(40)}\n| ${row().join(" | ")} |`],
  ["tabs", () => `${columns.join("\t")}\n${row().join("\t")}`],
  ["commas", () => `${columns.join(",")}\n${row().join(",")}`],
])("takes a header that is repeated, in %s, for neither overlap nor a duplicate", async (_, table) => {
  const chunks = Array.from({ length: 40 }, () => ({ source: "a.pdf", page: 1, text: table() }));
  for (const name of ["chunk_overlap", "duplicate_chunks"])
    expect(codesOf(await checked(name, chunks))).toEqual([]);
});

it.each([
  ["resemble each other", (at) => at],
  ["recur", (at) => at >> 3],
])("takes rows that %s for no overlap", async (_, serial) => {
  const line = (at) => `${columns.join("\t")}\t${serial(at)}`;
  const chunks = Array.from({ length: 30 }, (_, at) => ({
    source: "a.pdf",
    text: [0, 1, 2, 3, 4].map((offset) => line(at * 5 + offset)).join("\n"),
  }));
  expect(codesOf(await checked("chunk_overlap", chunks))).toEqual([]);
});

it("takes a clause after a semicolon for no bad start", async () => {
  const chunks = ["The bid must hold:", "a copy of the charter;", "a list of the owners."].map((text) => ({
    text,
  }));
  expect(codesOf(await checked("split_quality", chunks))).toEqual([]);
});
