import type { PrngOptions } from '@numlet/base-random';
import { type StandardNormal, zigguratGenerator } from '@numlet/base-variates';

/** A generator of its own, which `options.seed` makes repeatable. */
function factory<Options extends PrngOptions = object>(options?: Options): StandardNormal<Options> {
  return zigguratGenerator('improvedZiggurat', { NAME: 'improved-ziggurat', name: 'improved-ziggurat' }, options);
}

/** Draws a number from the standard normal distribution, by Doornik's ziggurat. */
const improvedZiggurat: StandardNormal & { readonly factory: typeof factory } = /* @__PURE__ */ Object.assign(
  /* @__PURE__ */ factory<object>(),
  { factory },
);

export { improvedZiggurat as default, improvedZiggurat };
