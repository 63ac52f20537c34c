import { checkChoice } from '@numlet/base-check';
import { readOptions } from '@numlet/base-input';
import type { PrngOptions } from '@numlet/base-random';
import { boxMullerGenerator, type StandardNormal, zigguratGenerator } from '@numlet/base-variates';

const METHODS = { 'improved-ziggurat': zigguratGenerator, 'box-muller': boxMullerGenerator };

interface RandnOptions extends PrngOptions {
  /** The method; by default the ziggurat. */
  name?: 'improved-ziggurat' | 'box-muller';
}

/** A generator of its own, which `options.seed` makes repeatable. */
function factory<Options extends RandnOptions = object>(options?: Options): StandardNormal<Options> {
  const { name = 'improved-ziggurat' }: RandnOptions = readOptions('randn', options, ['name']) ?? {};
  checkChoice('randn', 'options.name', name, Object.keys(METHODS));
  return METHODS[name]('randn', { NAME: 'randn', name: `randn-${name}` }, options);
}

/** Draws a number from the standard normal distribution. */
const randn: StandardNormal & { readonly factory: typeof factory } = /* @__PURE__ */ Object.assign(
  /* @__PURE__ */ factory<object>(),
  { factory },
);

export { randn as default, randn };
