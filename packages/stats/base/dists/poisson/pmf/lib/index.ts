import { type Density, densityOf, poissonMass } from '@numlet/base-distributions';

/**
 * The probability mass function of the Poisson distribution. `lambda` is the mean. It is finite and at least 0.
 */
const pmf: Density<[lambda: number]> = /* @__PURE__ */ densityOf('poisson.pmf', ['x', 'lambda'], poissonMass);

export { pmf as default, pmf };
