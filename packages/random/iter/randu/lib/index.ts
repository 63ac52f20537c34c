import { BaseIterator, finished, type Iter, type IterOptions, lengthOf } from '@numlet/base-iter';
import { named, type RanduOptions, type Seeded, stateProperties, Xoshiro } from '@numlet/base-random';

class Draws extends BaseIterator<number> {
  readonly #engine: Xoshiro;
  readonly #length: number;
  /** The state to start again from; none if it is shared, as it then belongs to the user. */
  readonly #origin: Uint32Array | undefined;
  #left = 0;

  constructor(engine: Xoshiro, length: number, origin: Uint32Array | undefined) {
    super();
    this.#engine = engine;
    this.#length = this.#left = length;
    this.#origin = origin;
  }

  next(): IteratorResult<number, undefined> {
    if (this.#left === 0) return finished();
    this.#left--;
    return { value: this.#engine.unit(), done: false };
  }

  protected close(): void {
    this.#left = 0;
  }

  [Symbol.iterator](): Iter<number> {
    return new Draws(this.#origin ? new Xoshiro(this.#origin.slice()) : this.#engine, this.#length, this.#origin);
  }

  /** The generator's properties go on the prototype: closures on each instance would give each its own class. */
  static defineProperties(): void {
    for (const key of ['seed', 'seedLength', 'state', 'stateLength', 'byteLength', 'PRNG'] as const) {
      Object.defineProperty(Draws.prototype, key, {
        get(this: Draws) {
          return this.#generator()[key];
        },
        set(this: Draws, value: unknown) {
          Object.assign(this.#generator(), { [key]: value });
        },
      });
    }
  }

  #properties: Seeded | undefined;

  #generator(): Seeded {
    this.#properties ??= Object.create(null, stateProperties('iterRandu', this.#engine)) as Seeded;
    return this.#properties;
  }
}

// Not in a static block, which Metro's default preset cannot read.
Draws.defineProperties();

/** Yields numbers drawn uniformly from [0, 1). */
function iterRandu(options?: RanduOptions & IterOptions): Iter<number> & Seeded {
  const length = lengthOf('iterRandu', options);
  const engine = named('iterRandu', options);
  const iterator: Iter<number> = new Draws(
    engine,
    length,
    engine.state === options?.state ? undefined : engine.state.slice(),
  );
  return iterator as Iter<number> & Seeded;
}

export { iterRandu as default, iterRandu };
