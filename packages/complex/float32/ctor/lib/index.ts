import { Complex64 } from '@numlet/base-complex';

export { Complex64 as default, Complex64 };
