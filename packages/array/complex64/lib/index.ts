import { Complex64Array } from '@numlet/base-packed';

export { Complex64Array as default, Complex64Array };
