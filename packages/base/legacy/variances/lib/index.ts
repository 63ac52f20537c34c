import { nanspread as makeNanspread, spread as makeSpread } from '@numlet/base-reduce-variance';

export type { CorrectionOptions, Spread } from '@numlet/base-reduce-variance';

/** @deprecated Use `numlet/stats/variance` or `numlet/stats/stdev`. */
export const spread: typeof makeSpread = makeSpread;

/** @deprecated Use `numlet/stats/nanvariance` or `numlet/stats/nanstdev`. */
export const nanspread: typeof makeNanspread = makeNanspread;
