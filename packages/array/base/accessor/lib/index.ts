import { callable } from '@numlet/base-callable';
import { checkInteger, rangeError } from '@numlet/base-check';
import { accessorsOf, type Collection, checkCollection } from '@numlet/base-strided';

class Wrapper<T> {
  // A minifier would change it.
  static get name(): 'AccessorArray' {
    return 'AccessorArray';
  }

  private readonly data: Collection<T>;
  private readonly items: { get(index: number): T; set(value: T, index: number): void };

  constructor(data: Collection<T>) {
    checkCollection('AccessorArray', 'data', data);
    this.data = data;
    this.items = accessorsOf(data);
  }

  /** The length of the wrapped array. Setting it sets that array's. */
  get length(): number {
    return this.data.length;
  }

  set length(length: number) {
    (this.data as T[]).length = length;
  }

  /** The element at an index, or undefined beyond the end. */
  get(index: number): T | undefined {
    return this.items.get(index);
  }

  set(value: T, index = 0): void {
    checkInteger('AccessorArray', 'index', index);
    if (index < 0) throw rangeError('AccessorArray', 'index', 'at least 0', index);
    this.items.set(value, index);
  }

  *[Symbol.iterator](): IterableIterator<T> {
    for (let i = 0; i < this.length; i++) yield this.items.get(i);
  }

  [Symbol.for('nodejs.util.inspect.custom')](
    depth: number | null,
    options: object,
    inspect: (value: unknown, options: object) => string,
  ): string {
    // The depth ends the recursion where an array holds its own wrapper.
    return `AccessorArray ${inspect(this.data, { ...options, depth: depth ?? 8 })}`;
  }
}

type AccessorArray<T> = Wrapper<T>;

/** Gives any array-like object `get` and `set`. It shares the elements, and copies nothing. */
const AccessorArray: typeof Wrapper & (<T>(data: Collection<T>) => AccessorArray<T>) =
  /* @__PURE__ */ callable(Wrapper);

export { AccessorArray as default, AccessorArray };
