/** A place in an indexed array. Reading through one allocates no result objects. */
export class Cursor<T> {
  /** -1 once ended, so that an array that grows later does not revive it. */
  index = 0;

  constructor(readonly array: ArrayLike<T>) {}

  hasMore(): boolean {
    if (this.index >= 0 && this.index < this.array.length) return true;
    this.index = -1;
    return false;
  }

  take(): T {
    return this.array[this.index++];
  }
}

/** An iterator that only walks an array keeps its cursor under this key, for consumers to read directly. */
export const CURSOR: unique symbol = /* @__PURE__ */ Symbol('cursor');
