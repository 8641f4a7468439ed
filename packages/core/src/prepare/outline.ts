import Slugger from "github-slugger";
import { isMargin } from "../block-kinds.js";
import type { ContentBlock, HeadingBlock } from "../blocks.js";
import type { Place } from "../location.js";
import { markedText, plainText } from "../render/rich-text.js";
import { cleanLine } from "./clean-text.js";
import { showsTitle } from "./shown-title.js";

/** Every chunk of a section repeats its headings, so one the length of a page is shortened in paths. */
const LONGEST_TITLE = 300;

interface OpenHeading {
  level: number;
  path: readonly string[];
  slug: string;
}

/** Follows a file's headings, and gives each block its place under them. */
export class Outline {
  readonly #slugger = new Slugger();
  #open: OpenHeading[] = [];
  #scope = "";
  #index = -1;
  #title: string | undefined;
  /** What stands above every heading: the title, until a heading of level 1 shows it. */
  #root: readonly string[] = [];
  #hasHeading = false;

  /** `title` is the file's own, where its handler wants that at the head of paths. */
  place(block: ContentBlock, title?: string): Place {
    if (title !== this.#title) {
      this.#title = title;
      this.#root = [shorten(cleanLine(title ?? "").trim())].filter(Boolean);
    }
    const place: Place = Object.assign({}, block.location);
    const continued = block.type === "table" && block.continued;
    place.sourceBlockIndex = continued ? Math.max(0, this.#index) : ++this.#index;
    place.sourceBlockKind ??= block.type;
    if (isMargin(block)) return place;

    const scope = scopeOf(block) ?? this.#scope;
    if (scope !== this.#scope) [this.#scope, this.#open] = [scope, []];
    if (block.type === "heading") this.#enter(block);
    // A handler gives an empty path to a block that stands under none of the headings.
    if (place.headingPath?.length === 0) return Object.assign(place, { headingPath: undefined });
    const innermost = this.#open.at(-1);
    if (innermost) {
      place.headingPath ??= innermost.path;
      if (innermost.slug) place.headingSlug ??= innermost.slug;
    } else if (this.#root.length > 0) place.headingPath ??= this.#root;
    return place;
  }

  #enter(heading: HeadingBlock): void {
    const title = shorten(cleanLine(markedText(heading.content)));
    this.#open = this.#open.filter((open) => open.level < heading.level);
    if (title === "") return;
    this.#open.push({
      level: heading.level,
      path: [...(this.#open.at(-1)?.path ?? this.#rootAbove(title, heading.level)), title],
      slug:
        heading.location?.headingSlug ?? this.#slugger.slug(shorten(cleanLine(plainText(heading.content)))),
    });
    this.#hasHeading = true;
  }

  #rootAbove(text: string, level: number): readonly string[] {
    const [title] = this.#root;
    if (!title || !showsTitle({ text, level, isFirst: !this.#hasHeading }, title)) return this.#root;
    if (level === 1) this.#root = [];
    return [];
  }
}

/** The slide or sheet that a block is on. Neither headings nor chunks reach from one into the next. */
export function scopeOf(block: ContentBlock): string | undefined {
  const row = block.type === "table" ? (block.header?.[0] ?? block.rows[0])?.location : undefined;
  const slide = block.location?.slide ?? row?.slide;
  const sheet = block.location?.sheet ?? row?.sheet;
  return slide === undefined && sheet === undefined ? undefined : `${slide} ${sheet}`;
}

function shorten(title: string): string {
  if (title.length <= LONGEST_TITLE) return title;
  return `${title.slice(0, LONGEST_TITLE).replace(/\p{Cs}$/u, "")}…`;
}
