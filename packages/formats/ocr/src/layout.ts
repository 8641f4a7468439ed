import type { internalLayout } from "@citable/pdf";

/** The layout of @citable/pdf, which recognised words go through. */
export type Layout = Awaited<ReturnType<typeof internalLayout>>;
/** What was recognised on a page, as the layout takes it. */
export type Scan = Parameters<Layout["surveyScan"]>[1];
/** A page of recognised words. */
export type ScannedWords = Extract<Scan, { type: "words" }>;
