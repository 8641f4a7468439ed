import { type Element, hasClass } from "../style/cascade.js";

/** The prefixes of Font Awesome, Bootstrap, Material Design, Lucide, Octicons, Tabler, Phosphor and home-made sets. */
const ICON_CLASS =
  /^(?:fa|bi|mdi|glyphicon|lucide|feather|octicon|ti|ph|bxs?|ri|pi|la|dashicons|ion(?:-md|-ios)?|icon-tabler|aui-iconfont|(?:[a-z]+-)?icons?|ico)[-_]{1,2}([a-z\d-]+)$|^([a-z-]+)-icon$/i;
/** Words in an icon's name that say how it is drawn. */
const DRAWING =
  /(?:^|-)(?:circled?|square|o|lg|sm|small|alt|fill(?:ed)?|line|outlined?|solid|bold|thick|round(?:ed)?|sign|icon|green|red|gr[ae]y|mark|\d+(?:px)?)(?=-|$)/g;
const SIGNS = new Map(
  Object.entries({
    "✓": "check check2 checkmark tick done ok yes",
    "✗": "x xmark times close cross cancel remove no ban",
    "–": "minus dash",
    "☑": "check-box checkbox-marked",
    "☐": "check-box-blank checkbox-blank",
  }).flatMap(([sign, names]) => names.split(" ").map((name) => [name, sign])),
);
/** Material's own names. Elsewhere `clear.gif` is a spacer, `block` is a layout, and `remove` is a cross. */
const MATERIAL_SIGNS = new Map(
  Object.entries({ remove: "–", clear: "✗", block: "✗", highlight_off: "✗", task_alt: "✓" }),
);
const LIGATURE_FONT = /^(?:material-(?:icons|symbols)(?:-[a-z-]+)?|google-symbols)$/;
const LONGEST_NAME = 60;

/** Whether an element's text is the name of an icon, which its font draws in its place. */
export function isLigatureIcon(element: Element): boolean {
  return element.name === "mat-icon" || element.name === "md-icon" || hasClass(element, LIGATURE_FONT);
}

/** The tick, cross or dash that an icon's name stands for, such as `check-circle-fill`. */
export function signOfName(name: string | undefined): string | undefined {
  if (!name || name.length > LONGEST_NAME) return undefined;
  return SIGNS.get(name.toLowerCase().replace(/[_ ]/g, "-").replace(DRAWING, "").replace(/^-/, ""));
}

/** The same for the name of one of Material's icons. */
export function signOfLigature(name: string): string | undefined {
  return MATERIAL_SIGNS.get(name) ?? signOfName(name);
}

/** The sign that an element draws, going by its classes or by the name of its picture. */
export function signOfIcon({ name, attributes, classes }: Element): string | undefined {
  for (const one of classes) {
    const match = ICON_CLASS.exec(one);
    const sign = signOfName(match?.[1] ?? match?.[2] ?? (classes.includes("icon") ? one : undefined));
    if (sign) return sign;
  }
  const component = name === "svg" && /^(\w+)Icon$/.exec(attributes["data-testid"] ?? "")?.[1];
  // Material UI names each icon as its component: `CheckCircleIcon`.
  if (component) return signOfLigature(component.replace(/\B[A-Z]/g, "_$&").toLowerCase());
  if (name === "ion-icon" || name === "sl-icon") return signOfName(attributes.name);
  // A picture of one pixel is a spacer or a tracker, whatever its name.
  if (attributes.width === "1" || attributes.height === "1") return undefined;
  const address =
    name === "img" ? attributes.src : name === "use" && (attributes.href ?? attributes["xlink:href"]);
  if (!address)
    return signOfName(attributes["data-icon"] ?? attributes["data-lucide"] ?? attributes["data-feather"]);
  return signOfName(/(?:^|[/#])([\w-]+)(?:\.(?:png|gif|svg|webp))?$/.exec(address.slice(-LONGEST_NAME))?.[1]);
}
