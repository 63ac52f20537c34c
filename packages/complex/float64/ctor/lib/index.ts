import { Complex128 } from '@numlet/base-complex';

export { Complex128 as default, Complex128 };
