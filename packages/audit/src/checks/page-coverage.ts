import { causeInWords, type Expected, hasContent, type Inventory } from "../coverage/inventory.js";
import {
  merged,
  type PageRange,
  pageTotal,
  rangesInWords,
  within,
  without,
} from "../coverage/page-ranges.js";
import { counted } from "../figures.js";
import type { Settings } from "../options.js";
import type { AuditCheck } from "../report.js";
import { clipped } from "../text/excerpt.js";
import { Cases } from "./cases.js";
import { resultOf, statusOf } from "./check.js";

const DOCUMENTS_SHOWN = 40;
/** A page that holds nothing, or that an option left out, was not lost. */
const NOT_LOST = ["empty_page", "hidden_content"];

/** The pages of one document, by what became of them. */
interface Tally extends Expected {
  covered: PageRange[];
  blank: PageRange[];
  lost: { pages: PageRange; cause: string }[];
  /** Missing, with no warning to say why. */
  absent: PageRange[];
  missing: PageRange[];
  outside: PageRange[];
}

function tallyOf(document: Expected): Tally {
  const { pages, seen } = document;
  const unread = seen?.unread ?? [];
  const cited = merged(seen?.pages ?? []);
  const isWanted = (range: PageRange) => !pages || within([range], pages).length > 0;
  const lost = unread
    .filter(({ pages: range, warning }) => !NOT_LOST.includes(warning.code) && isWanted(range))
    .map(({ pages: range, warning }) => ({ pages: range, cause: causeInWords(warning) }));
  const lostPages = merged(lost.map((each) => each.pages));
  const told = merged(unread.map((each) => each.pages));
  const absent = without(without(pages ?? [], cited), told);
  const inRange = (ranges: PageRange[]) => (pages ? within(ranges, pages) : ranges);
  return {
    ...document,
    covered: inRange(without(cited, told)),
    blank: inRange(without(told, lostPages)),
    lost,
    absent,
    missing: merged([...absent, ...lostPages]),
    outside: pages ? without(cited, pages) : [],
  };
}

const pagesInWords = (ranges: PageRange[]) =>
  `${pageTotal(ranges) === 1 ? "Page" : "Pages"} ${rangesInWords(ranges)}`;

/** Finds pages with no chunk, and chunks on pages that their document does not have. */
export function pageCoverage({ maxEvidence }: Settings, inventory: Inventory): AuditCheck {
  const cases = () => new Cases(maxEvidence);
  const [missing, outside, pictured, slides, blank, unpaged] = [
    cases(),
    cases(),
    cases(),
    cases(),
    cases(),
    cases(),
  ];
  const { listed, others } = inventory.match();
  const tallies: Tally[] = [];
  for (const document of [...listed, ...others]) {
    const { source, pages, seen } = document;
    for (const { page, isSlide, warning } of seen?.pictured ?? [])
      (isSlide ? slides : pictured).add({ source, page, detail: causeInWords(warning) });
    if (pages && (seen?.isUnpaged || seen?.hasEntries)) unpaged.add({ source });
    else if (pages || seen?.unread.length) tallies.push(tallyOf(document));
  }
  for (const tally of tallies) {
    const { source, seen, lost, absent } = tally;
    const list = (found: Cases, ranges: PageRange[], why = "") => {
      if (ranges.length > 0)
        found.add({ source, page: ranges[0]?.[0], detail: `${pagesInWords(ranges)}.${why}` });
    };
    const cause = seen?.causes.at(-1);
    const isUncited = hasContent(seen) && seen?.pages.length === 0;
    list(missing, absent, cause ? ` ${causeInWords(cause)}` : isUncited ? " Its chunks give no page." : "");
    for (const { pages, cause } of lost) missing.add({ source, page: pages[0], detail: cause });
    list(outside, tally.outside, tally.outside[0]?.[0] === 0 ? " Pages count from 1." : "");
    list(blank, tally.blank);
  }

  const total = (part: "covered" | "blank" | "missing" | "outside") =>
    tallies.reduce((sum, tally) => sum + pageTotal(tally[part]), 0);
  const expected = total("covered") + total("blank") + total("missing");
  const status = statusOf(missing.count > 0, outside.count + pictured.count > 0);
  const hasCounts = tallies.some(({ pages }) => pages);
  const evaluated = hasCounts || status !== "PASS";
  return resultOf(
    {
      check: "page_coverage",
      status,
      summary: evaluated
        ? `${total("missing")} of ${counted(expected, "page")} missing in ${counted(tallies.length, "document")}, ${total("outside")} out of range.` +
          (hasCounts ? "" : " With no page counts, only the reader's warnings show what is missing.")
        : `Not checked: ${inventory.hasList ? "no document has a page count" : "with no manifest, nothing says how many pages there should be"}.`,
      metrics: {
        documents_checked: tallies.length,
        expected_pages: expected,
        covered_pages: total("covered"),
        blank_pages: total("blank"),
        missing_pages: total("missing"),
        out_of_range_pages: total("outside"),
        documents: rowsOf(tallies),
        documents_omitted: Math.max(0, tallies.length - DOCUMENTS_SHOWN),
      },
      issues: [
        ...missing.issue("missing_pages", "FAIL", `${counted(total("missing"), "page")} with no chunk.`),
        ...outside.issue(
          "out_of_range",
          "WARN",
          `${counted(total("outside"), "page")} cited and not expected.`,
        ),
        ...pictured.issue(
          "partly_read",
          "WARN",
          `${counted(pictured.count, "page")} with little text and unread pictures.`,
        ),
        ...slides.issue(
          "picture_slides",
          "PASS",
          `${counted(slides.count, "slide")} with a chunk and unread pictures.`,
        ),
        ...blank.issue(
          "blank_pages",
          "PASS",
          `${counted(total("blank"), "page")} blank, or hidden and left out.`,
        ),
        ...unpaged.issue(
          "no_exact_pages",
          "PASS",
          `${counted(unpaged.count, "document")} not checked: the format has no exact pages.`,
        ),
      ],
      recommendation: evaluated
        ? "Open the pages listed. A scan needs OCR. Pages out of range point to a wrong manifest, or to counting from 0."
        : 'For documents with pages, give a manifest with "pages", or audit their folder.',
    },
    evaluated,
  );
}

/** The documents that miss the most come first. */
function rowsOf(tallies: Tally[]) {
  return tallies
    .map(({ source, covered, blank, missing }) => ({
      source: clipped(source),
      covered: pageTotal(covered),
      blank: pageTotal(blank),
      missing: pageTotal(missing),
      missing_pages: rangesInWords(missing),
    }))
    .sort((a, b) => b.missing - a.missing)
    .slice(0, DOCUMENTS_SHOWN);
}
