// What is known of the languages that code pages serve, for telling a right decoding from a wrong one.

/** A language, or several that are written alike. */
export interface Language {
  /** Where its file names are found: first the page that Windows writes in archives. */
  codePages: readonly string[];
  /** For an alphabet, its letters beyond ASCII, commonest first. Otherwise its commonest characters, in any order. */
  letters: string;
  script: "latin" | "alphabet" | "cjk";
  /** How much rarer its archives are than the commonest, in bits. */
  rarity: number;
  /** Where its letters do not stand, though they do when a neighbour's names are misread. */
  misspelling?: RegExp;
}

const WESTERN = ["cp850", "cp437", "windows-1252"];
const CENTRAL = ["cp852", "windows-1250"];
const BALTIC = ["cp775", "windows-1257"];

const NOT_WESTERN = /ê[aiouy]|ç(?![aouãõ])|(?<!\p{L})[ùìò]|(?<![aeou])ï|õ(?!e)|[ºª]\p{L}/giu;
const NOT_TURKISH =
  /(?<![aeıiİoöuü])ğ|ş(?<=[^\P{L}aeıiİoöuürykn]ş)|[eiöü][^\P{L}aeıioöuü]ı|[aeiou]ı|ı[aeiou]/giu;

const writtenIn =
  (script: Language["script"]) =>
  (codePages: readonly string[], rarity: number, letters: string, misspelling?: RegExp): Language => ({
    codePages,
    letters,
    script,
    rarity,
    misspelling,
  });
const [latin, alphabet, cjk] = [writtenIn("latin"), writtenIn("alphabet"), writtenIn("cjk")];
const western = (rarity: number, letters: string) => latin(WESTERN, rarity, letters, NOT_WESTERN);

const SIMPLIFIED =
  "的一是不了在人有我他这个们中来上大为和国地到以说时要就出会可也你对生能而子那得于着下自之年过发后作里用道行所然家种事成方多经么去法学如都同现当没动面起看定天分还进好小部其些主样理心本前开但因只从想实日者意无力与长把机十民第公此已工使情明性知全三又关点正业外将两高间由问很最重并物手应向头文体政美相见被利二等产或新制身果加月话合回特代内信表化老给世位次度门任常先海通教原东声提立及比员解水名真论处义各入口认条平系气题活更别打女变四总何电数安少报才结反受目太量再建务做接必场件计管期市直资命山金指许统区保至队形社便空决治展科司五基书非则白界达光放强即像难且权思象完设式色路记南品住告类求据程北边张该交规万取格望术领共确传师观清今切院让识候带导运步改收根造言联持组每济车亲极林服快办议往元英士证近失转令准布始存未远台单影具罗字流备连调深商算质团集百需价花华城石级整府离况请技际约示复息究线官断精满支视消越器容照须九增研写称企八功包片史委查易除农找装广显图念引历首医局专费号尽另周较注语考青随选列红响推参构房半节投案维划致律足态护七兴孩责营星够章音志底站例防供效续施留讲型料终答紧黄察段依批群项故按河米围双境客纪采举密低止细值仅限协验配测试录档附简绩财预销售采购库订票税册课习练模板版稿纸码软网页夹载频材申审核标登默";
const TRADITIONAL =
  "這個們來為國說時會對於著過發後裡種經麼學現當沒動還進樣開從實無與長機關點業將兩間問並應頭體見產製話內給門東聲員論處義認條氣題別變總電數報結務場計資許統區隊決書則達強難權設記類據邊張該規萬術領確傳師觀讓識帶導運聯組濟車親極辦議證轉準遠臺單備連調質團價華級離況請際約復線斷滿視須寫稱農裝廣顯圖歷醫專費號較語隨選紅響參構節維劃態護興責營續講終項圍雙紀舉細僅協驗測試錄檔簡績財預銷購庫訂稅冊課習練紙碼軟網頁夾載頻審標啟稿訊";
const JAPANESE =
  "会国年事発対実気関図見積請求契約仕様説資料議録予届売経営顧客様写真画像検査報価額払込領収納帳簿給与勤怠歴提案添付修変更版済続読伝連絡覧験設計概要応募処属広県区町村田藤川島";
const KOREAN =
  "가각간갈감강같개거건검것게겠격견결경계고곡공과관광교구국군권규그근글금급기김나난날남내너널네년노논농누는능니님다단달담답당대더데도독동되된될두드득들등디때또라락람랑래량러런레려력련렬령례로록론료류률르른를름리린림립마만많말매맥머메면명모목못무문물미민및바박반받발방배백버번범법베변별병보복본부북분불브블비사산삭상새색생서석선설성세션소속손송수숙순술스습승시식신실심십아악안않알압애액야약양어언업없었에여역연열영예오온올와완외요용우운움울원월위유육율으은을음응의이익인일임입있자작장재저적전절점접정제조존종좌주준중증지직진질집차착참창찾채책처천첨청체초총최추축출충취측치카커컴코크클키타태택터테토통투트특티팀파판패페편평포폴표품프플피필하학한할함합항해했행향허험현협형호화확환활황회획효후희";

/** On a tie, the earlier wins. */
export const LANGUAGES: readonly Language[] = [
  western(0, "üäöß"), // German
  western(0, "éèàêçôîâûùëïœ"), // French
  western(0, "óíáñéúü"), // Spanish
  western(1, "çãáíéóêõúâôàü"), // Portuguese
  western(1, "àèùòìé"), // Italian
  western(2, "äöåé"), // Swedish, Finnish
  western(2, "øåæé"), // Danish, Norwegian
  western(3, "ëéïèöü"), // Dutch
  western(4, "éüäöóáíñèçãàøåæßúêôâëïòìùîûœÿ"), // Western Europe as one, since lists of names mix its languages
  western(6, "ðáíóþæöúéý"), // Icelandic
  latin(CENTRAL, 2, "łęąóżśćńź"), // Polish
  latin(CENTRAL, 3, "íáěéřýčžšůúňťďó"), // Czech
  latin(CENTRAL, 4, "áíýčéžúšľťóňôäďĺŕ"), // Slovak
  latin(CENTRAL, 3, "éáóöőíüúű"), // Hungarian
  latin(CENTRAL, 3, "čšžćđ"), // Croatian, Slovene
  latin(CENTRAL, 4, "ăţşîâ"), // Romanian
  latin(["cp857", "windows-1254"], 2, "ıüşçğöİâîû", NOT_TURKISH), // Turkish
  latin(BALTIC, 5, "šėųįąžūčę"), // Lithuanian
  latin(BALTIC, 5, "āēīšūņļžķģč"), // Latvian
  latin(BALTIC, 6, "äõüöšž"), // Estonian
  alphabet(["cp866", "windows-1251"], 1, "оеаинтрсвлкмпдуяызьбгчйжхцюшфщэёъіїєў"),
  alphabet(["cp737", "windows-1253"], 5, "αοτεινσρηπκμυςλίόάέδγήωύχθώφβξζψϊϋ"),
  alphabet(["cp862", "windows-1255"], 5, "יוהתלרמבאנשקדעפחםכסצגןטזךףץ"),
  alphabet(["cp720", "windows-1256"], 5, "اليمرتونةدبعفسقحكجصأطخهشإضزىذغئثءظؤآ"),
  alphabet(["windows-874"], 4, "านรอกม่เง้ัดลียวสทตบปหิแคพ์ขไืชจใะู็ุำผถโึฟณศธญซษภฐฉฝฎฏฤๆฮ๊ฒฆฑฬ๋"),
  cjk(["shift_jis"], 0, SIMPLIFIED + TRADITIONAL + JAPANESE),
  cjk(["euc-jp"], 8, SIMPLIFIED + TRADITIONAL + JAPANESE),
  cjk(["gb18030"], 0, SIMPLIFIED),
  cjk(["big5"], 2, SIMPLIFIED + TRADITIONAL),
  cjk(["euc-kr"], 1, KOREAN),
];

/** The lead bytes of each double-byte encoding's punctuation and everyday characters. Other text rarely lands there. */
export const EVERYDAY_LEADS: Record<string, RegExp> = {
  gb18030: /^[\xa1-\xa3\xb0-\xd7][\xa1-\xfe]/,
  "euc-kr": /^[\xa1-\xa3\xb0-\xc8][\xa1-\xfe]/,
  "euc-jp": /^[\xa1-\xa5\xb0-\xcf][\xa1-\xfe]/,
  shift_jis: /^[\x81-\x83\x87-\x98]/,
  big5: /^[\xa1\xa2\xa4-\xc6]/,
};
