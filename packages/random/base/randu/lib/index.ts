import { type Named, named, nameProperties, type RanduOptions, stateProperties } from '@numlet/base-random';
import { refuseSeeding } from '@numlet/base-random/internal';

interface Randu extends Named {
  (): number;
  /** The least result, 0. */
  readonly MIN: number;
  /** The greatest result, 1 - 2^-53. */
  readonly MAX: number;
}

/** A generator of its own, which `options.seed` makes repeatable. */
function factory(options?: RanduOptions): Randu {
  const engine = named('randu', options);
  const draw = (given: unknown = undefined): number => {
    if (given !== undefined) refuseSeeding('randu', given);
    return engine.unit();
  };
  return Object.defineProperties(draw, {
    ...stateProperties('randu', engine),
    ...nameProperties('randu', engine, []),
    MIN: { value: 0 },
    MAX: { value: 1 - Number.EPSILON / 2 },
  }) as Randu;
}

/** Draws a number uniformly from [0, 1). */
const randu: Randu & { readonly factory: typeof factory } = /* @__PURE__ */ Object.assign(/* @__PURE__ */ factory(), {
  factory,
});

export { randu as default, randu };
