import type { PrngOptions } from '@numlet/base-random';
import { boxMullerGenerator, type StandardNormal } from '@numlet/base-variates';

interface Bounded {
  /** No result is below this. */
  readonly MIN: number;
  /** No result is above this. */
  readonly MAX: number;
}

/** The radius for the least uniform draw, sqrt(108 ln 2), rounded up. */
const BOUND = 8.6522;

/** A generator of its own, which `options.seed` makes repeatable. */
function factory<Options extends PrngOptions = object>(options?: Options): StandardNormal<Options> & Bounded {
  const generator = boxMullerGenerator('boxMuller', { NAME: 'box-muller', name: 'box-muller' }, options);
  return Object.defineProperties(generator, { MIN: { value: -BOUND }, MAX: { value: BOUND } }) as StandardNormal &
    Bounded;
}

/** Draws a number from the standard normal distribution, by Box and Muller's transform. */
const boxMuller: StandardNormal & Bounded & { readonly factory: typeof factory } = /* @__PURE__ */ Object.assign(
  /* @__PURE__ */ factory<object>(),
  { factory },
);

export { boxMuller as default, boxMuller };
