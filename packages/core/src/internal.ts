// What Citable's own packages share. Not supported: any release may change it, so they depend on core's exact version.
export { dependenciesThrough, versionsOf } from "./package-versions.js";
