export * from "./drawing/index.js";
export * from "./forms/index.js";
export * from "./math/index.js";
export { negativeTime, withSign } from "./negative-numbers.js";
export { isDamage, OfficePackage } from "./package/office-package.js";
export { readProperties } from "./package/properties.js";
export type { Relationship, Relationships } from "./package/relationships.js";
export { child, children, descendants, isOn, type XmlElement } from "./xml/element.js";
export type { Attributes, XmlListener } from "./xml/listener.js";
