import { BaseIterator, finished, type Iter, type IterOptions, lengthOf } from '@numlet/base-iter';

type Generator = (() => number) & { state: unknown };

const PROPERTIES = ['seed', 'seedLength', 'state', 'stateLength', 'byteLength', 'PRNG'];

class Draws extends BaseIterator<number> {
  readonly #generator: Generator;
  readonly #length: number;
  readonly #restart: () => Generator;
  #left = 0;

  constructor(generator: Generator, length: number, restart: () => Generator) {
    super();
    this.#generator = generator;
    this.#length = this.#left = length;
    this.#restart = restart;
  }

  next(): IteratorResult<number, undefined> {
    if (this.#left === 0) return finished();
    this.#left--;
    return { value: this.#generator(), done: false };
  }

  protected close(): void {
    this.#left = 0;
  }

  [Symbol.iterator](): Iter<number> {
    return new Draws(this.#restart(), this.#length, this.#restart);
  }

  /** The generator's properties go on the prototype: closures on each instance would give each its own class. */
  static defineProperties(): void {
    for (const key of PROPERTIES) {
      Object.defineProperty(Draws.prototype, key, {
        get(this: Draws) {
          return Reflect.get(this.#generator, key);
        },
        set(this: Draws, value: unknown) {
          Object.assign(this.#generator, { [key]: value });
        },
      });
    }
  }
}

// Not in a static block, which Metro's default preset cannot read.
Draws.defineProperties();

/** An iterator of the generator that `open` makes of the options. */
export function drawsOf<Options extends IterOptions & { state?: unknown; copy?: boolean }>(
  routine: string,
  options: Options | undefined,
  open: (options: Options | undefined) => Generator,
): Iter<number> {
  const length = lengthOf(routine, options);
  const generator = open(options);
  const { state } = generator;
  // A user's generator, or a shared state, belongs to the user and is never wound back.
  const isOwn = state !== null && !(options?.state !== undefined && options.copy === false);
  const origin = { ...options, state, copy: true } as Options;
  return new Draws(generator, length, isOwn ? () => open(origin) : () => generator);
}
