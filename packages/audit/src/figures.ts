export const shareOf = (count: number, total: number) => (total === 0 ? 0 : count / total);

export const rounded = (share: number) => Math.round(share * 10_000) / 10_000;

export const percent = (share: number) =>
  share > 0 && share < 0.001 ? "under 0.1%" : `${Math.round(share * 1000) / 10}%`;

export const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** Such as `3 of 40 chunks (7.5%)`. */
export const ofChunks = (count: number, total: number) =>
  `${count} of ${counted(total, "chunk")} (${percent(shareOf(count, total))})`;
