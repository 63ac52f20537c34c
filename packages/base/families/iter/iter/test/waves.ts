import { fc, property, ratio, same, test, throws } from '@numlet/testing';
import { checkProtocol, take } from './sources.ts';

const ONE = 1n << 200n;

function arccot(x: bigint): bigint {
  let sum = 0n;
  for (let power = ONE / x, n = 1n; power !== 0n; power /= -x * x, n += 2n) sum += power / n;
  return sum;
}

const PI = 16n * arccot(5n) - 4n * arccot(239n);

/** The sine of `part / whole` turns, in 200-bit fixed point with no reduction of the angle, then rounded. */
export function exactSine(part: bigint, whole: bigint): number {
  const x = (2n * PI * part) / whole;
  let sum = 0n;
  for (let term = x, n = 2n; term !== 0n; n += 2n) {
    sum += term;
    term = (-term * x * x) / (ONE * ONE * n * (n + 1n));
  }
  return ratio(sum / (1n << 30n), ONE >> 30n);
}

interface Spec {
  /** The sample at a phase, with the default amplitude or levels. */
  expected(phase: bigint, period: bigint): number;
  /** The error allowed, in units of Number.EPSILON times the value. */
  epsilons?: number;
  even?: boolean;
  /** Whether the period may have a fraction. */
  fractional?: boolean;
}

export function testWave(name: string, f, { expected, epsilons = 0, even = false, fractional = false }: Spec): void {
  /** Whether these are the samples from `-offset` on. */
  const matches = (values: number[], period: number, offset: number) => {
    // In this unit any period from 1 up is whole.
    const unit = Number.isInteger(period) ? 1 : 2 ** 52;
    const P = BigInt(period * unit);
    return values.every((value, i) => {
      const wanted = expected(((((BigInt(i) - BigInt(offset)) * BigInt(unit)) % P) + P) % P, P);
      if (Number.isInteger(2 * wanted) || epsilons === 0) return Object.is(value, wanted);
      return Math.abs(value - wanted) <= epsilons * Number.EPSILON * Math.abs(wanted);
    });
  };
  const agrees = (period: number, offset: number, count: number) => {
    const values = take(f({ period, offset }), count);
    return values.length === count && matches(values, period, offset);
  };

  if (fractional) {
    test(`${name}: matches an exact evaluation at fractional periods`, (t) => {
      for (const period of [1 + 2 ** -52, 1.5, 2.5, Math.PI, 4 - 2 ** -51, 8000 / 440, 2 ** 52 - 0.5]) {
        for (const offset of [0, 1, -1, -200, 1e300])
          t.ok(agrees(period, offset, 25), `period ${period}, offset ${offset}`);
      }
      const periods = fc.double({ min: 1, max: 1e15, noNaN: true });
      property(
        t,
        fc.property(periods, fc.maxSafeInteger(), (period, offset) => agrees(period, offset, 5)),
      );
    });

    test(`${name}: has not drifted after 10^6 samples at a fractional period`, (t) => {
      const iterator = f({ period: 8000 / 440 });
      for (let i = 0; i < 1e6; i++) iterator.next();
      t.ok(matches(take(iterator, 40), 8000 / 440, -1e6));
    });
  }

  test(`${name}: matches an exact evaluation, for odd and even periods and offsets on both sides`, (t) => {
    for (const period of [1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 24, 49].filter((n) => !even || n % 2 === 0)) {
      for (const offset of [0, -0, 1, -1, period, -period, 3 * period + 2, -3 * period - 2, 1e300, -(2 ** 53)]) {
        t.ok(agrees(period, offset, period + 2), `period ${period}, offset ${offset}`);
      }
    }
    const periods = fc
      .oneof(fc.integer({ min: 1, max: 1e4 }), fc.maxSafeNat().filter(Boolean))
      .filter((n) => !even || n % 2 === 0);
    property(
      t,
      fc.property(periods, fc.maxSafeInteger(), (period, offset) => agrees(period, offset, 5)),
      300,
    );
    same(t, take(f(), 25), take(f({ period: 10, offset: 0, iter: undefined }), 25), 'defaults');
  });

  test(`${name}: a period too long for any table is right around each eighth`, (t) => {
    for (const period of [1e12, 2 ** 53 - (even ? 2 : 1)]) {
      for (let eighth = 0; eighth < 8; eighth++) t.ok(agrees(period, 3 - Math.floor((period / 8) * eighth), 7));
    }
  });

  test(`${name}: repeats exactly after 10^7 samples`, (t) => {
    const iterator = f({ period: 250, offset: 3 });
    const first = take(iterator, 250);
    for (let i = 250; i < 1e7; i++) iterator.next();
    same(t, take(iterator, 250), first);
  });

  test(`${name}: follows the protocol`, (t) => {
    checkProtocol(t, () => f({ period: 4, offset: 1, iter: 6 }));
    for (const iter of [0, 1, 23]) t.equal([...f({ iter })].length, iter);
  });

  test(`${name}: bad options throw at creation, by name`, (t) => {
    const period = [0, -2, fractional ? 0.5 : 2.5, Infinity];
    checkRejects(t, name, f, { period, offset: [0.5, Infinity], iter: [-1, 0.5, Infinity] });
    throws(t, () => f({ period: 2 ** 53 }), RangeError, /options\.period must be below 2\^53/);
    for (const bad of [null, 4, []]) throws(t, () => f(bad), TypeError, /options must be an object/);
  });
}

export function checkRejects(t, name: string, f, bad: Record<string, unknown[]>): void {
  for (const [key, values] of Object.entries(bad)) {
    for (const value of [...values, NaN, '2', null]) {
      throws(t, () => f({ [key]: value }), TypeError, new RegExp(`^${name}: options\\.${key} must be`));
    }
  }
}

export function testAmplitude(name: string, f): void {
  test(`${name}: the amplitude scales it, without overflow`, (t) => {
    const unit = [...f({ period: 12, iter: 12 })];
    for (const amplitude of [0, 2.5, Number.MAX_VALUE]) {
      same(
        t,
        [...f({ period: 12, iter: 12, amplitude })],
        unit.map((value) => amplitude * value),
      );
    }
    checkRejects(t, name, f, { amplitude: [-1] });
  });
}

export function testLevels(name: string, f): void {
  test(`${name}: min and max are its levels`, (t) => {
    same(t, [...f({ period: 4, iter: 5, min: 7, max: -Infinity })], [-Infinity, -Infinity, 7, 7, -Infinity]);
    checkRejects(t, name, f, { min: [], max: [] });
  });
}
