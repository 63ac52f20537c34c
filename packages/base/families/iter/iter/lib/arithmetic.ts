import { typeError } from '@numlet/base-check';
import { scalarOf } from '@numlet/base-input';
import { BaseIterator, finished, type Iter, type Source } from './iterator.js';
import { isIterator, isSource, Reader } from './reader.js';

/** A source of numbers, or a number that repeats for ever. */
export type Operand = Source<number> | number;

export type Operands = [first: Operand, second: Operand, ...rest: Operand[]];

type Operator = '+' | '-' | '*' | '/';

/** A switch, because a callback for each operator would not be inlined once two had been used. */
function apply(operator: Operator, x: number, y: number): number {
  switch (operator) {
    case '+':
      return x + y;
    case '-':
      return x - y;
    case '*':
      return x * y;
    default:
      return x / y;
  }
}

class Arithmetic extends BaseIterator<number> {
  readonly #routine: string;
  readonly #operator: Operator;
  readonly #terms: (Reader<number> | number)[] = [];
  readonly #readers: Reader<number>[] = [];
  #open = true;

  constructor(routine: string, operator: Operator, operands: readonly Operand[]) {
    super();
    this.#routine = routine;
    this.#operator = operator;
    for (const [i, operand] of operands.entries()) {
      if (typeof operand === 'number') this.#terms.push(operand);
      // An iterator that is given twice has one reader, so that it is closed once.
      else if (isIterator(operand) && operands.indexOf(operand) < i)
        this.#terms.push(this.#terms[operands.indexOf(operand)]);
      else {
        const reader = new Reader(routine, operand);
        this.#terms.push(reader);
        this.#readers.push(reader);
      }
    }
  }

  next(): IteratorResult<number, undefined> {
    if (!this.#open) return finished();
    const terms = this.#terms;
    let value = 0;
    try {
      for (let i = 0; i < terms.length; i++) {
        const term = terms[i];
        let read: unknown;
        if (typeof term === 'number') read = term;
        else if (term.cursor === undefined) {
          const result = term.next();
          if (result === undefined) return this.return<undefined>();
          read = result.value;
        } else if (term.cursor.hasMore()) read = term.cursor.take();
        else return this.return<undefined>();
        const x = typeof read === 'number' ? read : NaN;
        value = i === 0 ? x : apply(this.#operator, value, x);
      }
    } catch (error) {
      this.#abandon();
      throw error;
    }
    return { value, done: false };
  }

  /** Closes every source, even if one throws. */
  protected close(): void {
    try {
      for (const reader of this.#readers) reader.close();
    } finally {
      this.#abandon();
    }
  }

  #abandon(): void {
    this.#open = false;
    for (const reader of this.#readers) reader.abandon();
  }

  [Symbol.iterator](): Iter<number> {
    const operands = this.#terms.map((term) => (typeof term === 'number' ? term : term.rewound()));
    // Restarting only some of the sources would put them out of step.
    return operands.every((operand) => operand !== undefined)
      ? new Arithmetic(this.#routine, this.#operator, operands)
      : this;
  }
}

/** Combines the operands from left to right, value by value, until one of them ends. */
export function arithmetic(routine: string, operator: Operator, given: Operands): Iter<number> {
  const operands = given.map(scalarOf) as Operands;
  for (let i = 0; i < Math.max(operands.length, 2); i++) {
    const operand: unknown = operands[i];
    // A string is iterable, but here it can only be a number that was not parsed.
    if (typeof operand !== 'number' && (typeof operand === 'string' || !isSource(operand))) {
      throw typeError(routine, `operand ${i + 1}`, 'an iterator, an iterable or a number', operand);
    }
  }
  return new Arithmetic(routine, operator, operands);
}
