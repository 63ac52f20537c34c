// datetime64 and timedelta64, as milliseconds.

/** Such as `M8[ns]` or `m8[15m]`: a count of some multiple of a unit. */
export const TIME = /^[Mm]8(?:\[([1-9]\d*)?([YMWDhms]|[munpfa]s)])?$/;

const NAT = -(2n ** 63n);
const DAY = 864e5;

/** The milliseconds in each unit that has a whole number of them. */
const LONG: Readonly<Record<string, number>> = { W: 7 * DAY, D: DAY, h: 36e5, m: 6e4, s: 1e3, ms: 1 };

/** How many of each shorter unit a millisecond has. */
const SHORT: Readonly<Record<string, number>> = { us: 1e3, ns: 1e6, ps: 1e9, fs: 1e12, as: 1e15 };

/** The calendar repeats after 400 years, which keeps the date within the range of Date. */
function startOfMonth(months: bigint): number {
  return Date.UTC(1970, Number(months % 4800n)) + Number(months / 4800n) * 146_097 * DAY;
}

function converterOf(unit: string | undefined): (count: bigint) => number {
  if (unit === undefined) {
    return () => {
      throw new TypeError("fromNpy: a time with no unit is not supported; save x.astype('int64')");
    };
  }
  if (unit === 'Y' || unit === 'M') return (count) => startOfMonth(unit === 'Y' ? 12n * count : count);
  const [factor, divisor] = [LONG[unit], SHORT[unit]];
  if (factor) return (count) => Number(count) * factor;
  // The whole milliseconds are found exactly, as a count of nanoseconds has more digits than float64.
  const exact = BigInt(divisor);
  return (count) => Number(count / exact) + Number(count % exact) / divisor;
}

export function readTimes(out: Float64Array, source: DataView, littleEndian: boolean, code: string): void {
  const [, multiple = '1', unit] = TIME.exec(code) as RegExpExecArray;
  const step = BigInt(multiple);
  const convert = converterOf(unit);
  for (let i = 0; i < out.length; i++) {
    const count = source.getBigInt64(8 * i, littleEndian);
    out[i] = count === NAT ? NaN : convert(count * step);
  }
}
