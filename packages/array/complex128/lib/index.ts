import { Complex128Array } from '@numlet/base-packed';

export { Complex128Array as default, Complex128Array };
