import { BooleanArray } from '@numlet/base-packed';

export { BooleanArray as default, BooleanArray };
