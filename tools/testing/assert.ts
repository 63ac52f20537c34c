import fc from 'fast-check';
import type { Test } from './backends.ts';

/** Asserts equal lengths and elements, by `Object.is`: NaN is NaN, and -0 is not 0. */
export function same(t: Test, actual: ArrayLike<unknown>, expected: ArrayLike<unknown>, label = 'elements'): void {
  let i = 0;
  while (i < expected.length && Object.is(actual[i], expected[i])) i++;
  if (actual.length !== expected.length) t.equal(actual.length, expected.length, `${label}: length`);
  else if (i < expected.length) t.equal(actual[i], expected[i], `${label}: element ${i}`);
  else t.pass(label);
}

/** Asserts that a number is within an absolute `bound` of the expected one. A non-finite one must match exactly. */
export function close(t: Test, actual: number, expected: number, bound: number, label = 'value'): void {
  if (Number.isFinite(expected) && Math.abs(actual - expected) <= bound) t.pass(label);
  else t.equal(actual, expected, `${label}, within ${bound}`);
}

/** Asserts that a call throws exactly this class of error, with a message that matches or equals `message`. */
export function throws(t: Test, call: () => unknown, type: ErrorConstructor, message: RegExp | string = /./): void {
  try {
    call();
    t.fail(`${call} should throw a ${type.name}`);
  } catch (error) {
    const text = (error as Error).message;
    const agrees = typeof message === 'string' ? text === message : message.test(text);
    t.ok(
      agrees && (error as Error).constructor === type,
      `${call} should throw ${type.name}: ${message}; threw ${error}`,
    );
  }
}

/** Asserts a fast-check property, from a fixed seed. */
export function property<T>(t: Test, claim: fc.IProperty<T>, runs = 100): void {
  const result = fc.check(claim, { seed: 20261220, numRuns: runs });
  t.ok(!result.failed, result.failed ? `${fc.defaultReportMessage(result)}\n${result.errorInstance}` : 'property');
}
