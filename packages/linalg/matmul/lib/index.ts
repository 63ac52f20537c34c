import { addon } from '@numlet/base-gemm';
import { accelerated } from '@numlet/base-native';
import { assign, matmul as main } from './main.js';

/** The matrix product, by NumPy's rules for vectors and stacks of matrices. */
const matmul = /* @__PURE__ */ accelerated(main, { assign }, addon);

export { matmul as default, matmul };
