import type { Flow } from "../content/flow.js";
import { address } from "../content/formatting.js";
import { markersOf } from "../content/list-markers.js";
import { PLAIN } from "../content/text-run.js";
import type { Closer } from "../parse/open-elements.js";
import type { Tag } from "../parse/tokens.js";
import { addLabel, type Host, oneLine } from "./host.js";
import { signOfName } from "./icon-signs.js";
import { box } from "./icons.js";

interface Macro {
  name: string;
  line: number;
  parameters: Map<string, string>;
  hasBody: boolean;
}

/** The parameter that a macro without a body shows in its line. */
const SHOWN_PARAMETER = new Map(Object.entries({ status: "title", jira: "key" }));
/** Macros whose plain body is in the language that they are named for. */
const LANGUAGE_MACRO = /^(?:html|xml|sql|markdown|plantuml|mermaid)$/;
const SETTINGS = new Set([
  "ac:task-id",
  "ac:task-uuid",
  "ac:adf-attribute",
  "ac:adf-parameter",
  "ac:default-parameter",
]);

/** Reads the `ac:` and `ri:` elements of Confluence's storage format. */
export class Confluence {
  #macro: Macro | undefined;
  /** What the link or picture being read refers to. */
  #resource: { name?: string; url?: string } | undefined;
  /** How much text had been shown when the latest extension began. */
  #shownAtExtension = 0;

  constructor(private readonly host: Host) {}

  open(tag: Tag): Closer {
    const { host } = this;
    const { flow } = host;
    const { name, attributes, line } = tag;
    switch (name) {
      case "ac:structured-macro":
      case "ac:macro":
        return this.#enterMacro(tag);
      case "ac:parameter":
        return host.gather((text) => this.#macro?.parameters.set(attributes["ac:name"] ?? "", oneLine(text)));
      case "ac:plain-text-body":
        this.#startBody();
        return flow.enter({ type: "code", language: this.#language() });
      case "ac:rich-text-body":
        this.#startBody();
        return this.#enterBlock();
      case "ac:layout-cell":
      case "ac:adf-content":
      case "ac:caption":
        return this.#enterBlock();
      case "ac:adf-extension":
        this.#shownAtExtension = host.characters.shown;
        return this.#enterBlock();
      case "ac:adf-fallback":
        // It repeats the extension's content, if that has any, for older editors.
        return host.characters.shown > this.#shownAtExtension ? host.gather(() => {}) : undefined;
      case "ac:task-list":
        return flow.enterList(markersOf(tag));
      case "ac:task":
        return flow.enterItem(tag);
      case "ac:task-status":
        return host.gather((status) => flow.icon(box(status.trim() === "complete"), line));
      case "ac:emoticon":
        return void writeApart(flow, emoticonOf(tag), line);
      case "ac:link":
        return this.#enterLink(tag);
      case "ac:image":
        return this.#enterImage(tag);
      default:
        if (this.#resource && name.startsWith("ri:")) {
          this.#resource.url ??= attributes["ri:value"];
          this.#resource.name ??= resourceName(tag);
        }
        return SETTINGS.has(name) ? host.gather(() => {}) : undefined;
    }
  }

  #enterBlock(): Closer {
    const { flow } = this.host;
    flow.boundary();
    return () => flow.boundary();
  }

  #enterMacro({ attributes, line }: Tag): Closer {
    const outer = this.#macro;
    const macro: Macro = { name: attributes["ac:name"] ?? "", line, parameters: new Map(), hasBody: false };
    this.#macro = macro;
    return () => {
      this.#macro = outer;
      const shown = macro.parameters.get(SHOWN_PARAMETER.get(macro.name) ?? "title");
      if (shown && !macro.hasBody) writeApart(this.host.flow, shown, line);
    };
  }

  #startBody(): void {
    const macro = this.#macro;
    if (!macro || macro.hasBody) return;
    macro.hasBody = true;
    const title = macro.parameters.get("title");
    if (title) addLabel(this.host, title, macro.line);
  }

  #language(): string | undefined {
    const name = this.#macro?.name ?? "";
    const language = this.#macro?.parameters.get("language");
    if (language) return language === "none" ? undefined : language;
    return LANGUAGE_MACRO.test(name) ? name : undefined;
  }

  /** A link with no body shows the name of what it leads to. */
  #enterLink({ attributes, line }: Tag): Closer {
    const { host } = this;
    const { shown } = host.characters;
    return this.#enterReference(({ name = attributes["ac:anchor"] }) => {
      if (name && host.characters.shown === shown) host.flow.text(name, line, PLAIN);
    });
  }

  #enterImage({ attributes, line }: Tag): Closer {
    const { host } = this;
    return this.#enterReference(({ name, url }) => {
      const alt = oneLine(attributes["ac:alt"] ?? attributes["ac:title"]);
      const src = address(url ?? name);
      if (host.flow.isBetweenBlocks)
        host.flow.add({ type: "image", alt, src, location: host.place(line, line) });
      else if (alt) host.flow.text(` ${alt} `, line, PLAIN);
    });
  }

  #enterReference(use: (resource: { name?: string; url?: string }) => void): Closer {
    const outer = this.#resource;
    const resource = {};
    this.#resource = resource;
    return () => {
      this.#resource = outer;
      use(resource);
    };
  }
}

function writeApart(flow: Flow, text: string, line: number): void {
  flow.separate();
  flow.text(text, line, PLAIN);
  flow.separate();
}

function resourceName({ attributes }: Tag): string | undefined {
  const user = attributes["ri:username"];
  return (
    attributes["ri:content-title"] ??
    attributes["ri:filename"] ??
    attributes["ri:space-key"] ??
    (user && `@${user}`)
  );
}

function emoticonOf({ attributes }: Tag): string {
  const { "ac:name": name = "", "ac:emoji-fallback": emoji } = attributes;
  if (emoji && /^\p{Extended_Pictographic}/u.test(emoji)) return emoji;
  return signOfName(name) ?? emoji ?? `(${name})`;
}
