import { type Cdf, cdfOf, poissonTail } from '@numlet/base-distributions';

/**
 * The cumulative distribution function of the Poisson distribution. `lambda` is the mean. It is finite and at least 0.
 */
const cdf: Cdf<[lambda: number]> = /* @__PURE__ */ cdfOf('poisson.cdf', ['x', 'lambda'], poissonTail);

export { cdf as default, cdf };
