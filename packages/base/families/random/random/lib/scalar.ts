import { type Distribution, factoryArguments } from './distribution.js';
import type { Engine, PrngOptions } from './engine.js';
import { type AbsentFor, type Named, nameProperties, stateProperties } from './properties.js';

export interface ScalarFactory<Parameters extends number[]> {
  /** A generator that takes the parameters at each call. */
  <Options extends PrngOptions = object>(
    options?: Options,
  ): ((...parameters: Parameters) => number) & Named<AbsentFor<Options>>;
  /** A generator whose parameters are fixed. */
  <Options extends PrngOptions = object>(
    ...args: [...parameters: Parameters, options?: Options]
  ): (() => number) & Named<AbsentFor<Options>>;
}

export interface ScalarRoutine<Parameters extends number[]> extends Named {
  (...parameters: Parameters): number;
  readonly factory: ScalarFactory<Parameters>;
}

/** Each package writes these closures itself: V8 would not inline through one that served every distribution. */
export interface ScalarRule {
  readonly name: string;
  free(engine: Engine): (...parameters: number[]) => number;
  fixed(engine: Engine, ...parameters: number[]): () => number;
}

export function scalarRoutine<Parameters extends number[]>(
  distribution: Distribution,
  rule: ScalarRule,
): ScalarRoutine<Parameters> {
  const factory = (...args: unknown[]): object => {
    const { engine, fixed } = factoryArguments(distribution, args);
    return Object.defineProperties(fixed.length > 0 ? rule.fixed(engine, ...fixed) : rule.free(engine), {
      ...stateProperties(distribution.routine, engine, distribution.words),
      ...nameProperties(rule.name, engine, fixed),
    });
  };
  return Object.assign(factory(), { factory }) as ScalarRoutine<Parameters>;
}
