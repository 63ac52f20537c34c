export type { CorrectionOptions, Spread } from '@numlet/base-reduce-variance';
export { nanspread, spread } from '@numlet/base-reduce-variance';
