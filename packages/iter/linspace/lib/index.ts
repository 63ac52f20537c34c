import { typeError } from '@numlet/base-check';
import { scalarOf } from '@numlet/base-input';
import { BaseIterator, checkCount, finished, type Iter } from '@numlet/base-iter';
import { spacingScale, spacingStep } from '@numlet/base-vectors';

class Linspace extends BaseIterator<number> {
  readonly #start: number;
  readonly #stop: number;
  readonly #length: number;
  readonly #scale: number;
  readonly #step: number;
  #index = 0;

  constructor(start: number, stop: number, length: number) {
    super();
    this.#start = start;
    this.#stop = stop;
    this.#length = length;
    this.#scale = spacingScale(start, stop);
    this.#step = spacingStep(start, stop, this.#scale, length - 1);
  }

  next(): IteratorResult<number, undefined> {
    if (this.#index >= this.#length) return finished();
    const i = this.#index++;
    if (i === 0) return { value: this.#start, done: false };
    const value =
      this.#index === this.#length ? this.#stop : (this.#start / this.#scale + i * this.#step) * this.#scale;
    return { value, done: false };
  }

  protected close(): void {
    this.#index = this.#length;
  }

  [Symbol.iterator](): Iter<number> {
    return new Linspace(this.#start, this.#stop, this.#length);
  }
}

function boundOf(name: string, given: number): number {
  const value = scalarOf(given);
  if (typeof value !== 'number' || Number.isNaN(value)) throw typeError('iterLinspace', name, 'a number', value);
  return value;
}

/** Yields N evenly spaced numbers from `start` to `stop`. */
function iterLinspace(start: number, stop: number, N = 100): Iter<number> {
  const length = scalarOf(N);
  checkCount('iterLinspace', 'N', length, 0);
  return new Linspace(boundOf('start', start), boundOf('stop', stop), length);
}

export { iterLinspace as default, iterLinspace };
