const WORDS =
  `the a of to in for with and depot supplier invoice delivery period service report quarter board budget
  review policy site shall may provide agree receive approve record annual monthly written notice within days cost risk
  plan team meter boiler café naïve co-operate 30 4.5% e.g. (net) "firm"`.split(/\s+/);

/** Sentences in scripts whose words or ends are found by other rules than those of English. */
export const OTHER_SCRIPTS = [
  "锅炉已在春季完成检修。新电表每半小时报告一次！故障当天就能发现吗？",
  "ボイラーは春に点検されました。「新しいメーター」は三十分ごとに報告します。",
  "หม้อไอน้ำได้รับการซ่อมบำรุงในฤดูใบไม้ผลิ มิเตอร์ใหม่รายงานทุกครึ่งชั่วโมง ",
  "बॉयलर की सेवा वसंत में हुई। नए मीटर हर आधे घंटे में रिपोर्ट करते हैं। ",
  "تمت صيانة الغلايات في الربيع. هل تعمل العدادات الجديدة؟ ",
  "보일러는 봄에 점검되었습니다. Котлы проверены весной… Dr. Lee agreed 👩‍🔧🇫🇷. ",
];

export const times = <T>(count: number, make: (at: number) => T) =>
  Array.from({ length: count }, (_, at) => make(at));

/** Seeded words, sentences and table rows. All arithmetic is on integers, so every machine gets the same. */
export function writer(seed: number) {
  let state = seed;
  const between = (least: number, most: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return least + ((state >>> 8) % (most - least + 1));
  };
  const pick = <T>(items: readonly T[]) => items[between(0, items.length - 1)];
  const words = (count: number) => times(count, () => pick(WORDS)).join(" ");
  const sentence = () =>
    `${pick(["The", "Each", "Our", "No"])} ${words(between(4, 20))}${pick([".", ".", ".", "?", "!"])}`;
  const paragraph = (sentences = between(1, 6)) => times(sentences, sentence).join(" ");
  const order = (at: number) => [
    `SO-${1000 + at}`,
    `2025-0${between(1, 9)}-${between(10, 28)}`,
    pick(["North", "South", "East", "West"]),
    `${between(1, 400)}`,
    `${between(1, 900)}.${between(10, 99)}`,
    pick(["", "paid", "sent late", "held for review"]),
  ];
  return { between, pick, words, sentence, paragraph, orders: (count: number) => times(count, order) };
}

/** The header of `orders`. */
export const COLUMNS = ["Order", "Date", "Region", "Units", "Price", "Note"];
