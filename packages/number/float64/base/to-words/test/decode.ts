/** The value of two words by IEEE 754's definition, with no look at memory. */
export function decode(high: number, low: number): number {
  const sign = high >= 2 ** 31 ? -1 : 1;
  const exponent = (high >>> 20) & 0x7ff;
  const fraction = (high & 0xfffff) * 2 ** 32 + low;
  if (exponent === 0x7ff) return fraction === 0 ? sign * Infinity : NaN;
  let value = (exponent === 0 ? fraction : fraction + 2 ** 52) * Number.MIN_VALUE;
  for (let i = 1; i < exponent; i++) value *= 2;
  return sign * value;
}
