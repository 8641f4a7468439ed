import type { Element } from "../style/cascade.js";

/** The prefixes of Font Awesome, Bootstrap, Material Design, Lucide, Octicons, Tabler, Phosphor and home-made sets. */
const ICON_CLASS =
  /^(?:fa|bi|mdi|glyphicon|lucide|feather|octicon|ti|ph|bxs?|ri|pi|la|dashicons|ion(?:-md|-ios)?|icon-tabler|aui-iconfont|(?:[a-z]+-)?icons?|ico)[-_]{1,2}([a-z-]+)$|^([a-z-]+)-icon$/i;
/** Words in an icon's name that say how it is drawn. */
const DRAWING =
  /(?:^|-)(?:circled?|square|o|lg|sm|small|alt|fill(?:ed)?|line|outlined?|solid|bold|thick|round(?:ed)?|sign|icon|green|red|gr[ae]y|mark|\d+(?:px)?)(?=-|$)/g;
const SIGNS = new Map(
  Object.entries({
    "✓": "check check2 checkmark tick done ok yes task",
    "✗": "x xmark times close cross clear cancel remove no ban block highlight-off",
    "–": "minus dash",
    "☑": "check-box checkbox-marked",
    "☐": "check-box-blank checkbox-blank",
  }).flatMap(([sign, names]) => names.split(" ").map((name) => [name, sign])),
);
const LIGATURE_FONT = /^(?:material-(?:icons|symbols)(?:-[a-z-]+)?|google-symbols)$/;
const LONGEST_NAME = 60;

/** Whether an element's text is the name of an icon, which its font draws in its place. */
export function isLigatureIcon({ name, classes }: Element): boolean {
  return name === "mat-icon" || name === "md-icon" || classes.some((one) => LIGATURE_FONT.test(one));
}

/** The tick, cross or dash that an icon's name stands for, such as `check-circle-fill`. */
export function signOfName(name: string | undefined): string | undefined {
  if (!name || name.length > LONGEST_NAME) return undefined;
  return SIGNS.get(name.toLowerCase().replace(/[_ ]/g, "-").replace(DRAWING, "").replace(/^-/, ""));
}

/** Material draws `remove` as a dash, and other sets as a cross. */
export function signOfLigature(name: string): string | undefined {
  return name === "remove" ? "–" : signOfName(name);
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
  const address =
    name === "img" ? attributes.src : name === "use" && (attributes.href ?? attributes["xlink:href"]);
  if (!address)
    return signOfName(attributes["data-icon"] ?? attributes["data-lucide"] ?? attributes["data-feather"]);
  return signOfName(/(?:^|[/#])([\w-]+)(?:\.(?:png|gif|svg|webp))?$/.exec(address.slice(-LONGEST_NAME))?.[1]);
}
