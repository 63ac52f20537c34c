type Rest = (number | boolean)[];

/** A shorter array repeats too few counts to repay the table. */
const SHORTEST = 64;

/** The counts that are remembered at once. It is a power of 2, and a count's last bits choose its place. */
const MOST_PLACES = 4096;

/** Fills `out` with a function of a count, or declines. An array of counts repeats itself, so values are remembered. */
export function countLoop(
  member: (...args: never[]) => number,
  x: Float64Array,
  out: Float64Array,
  rest: Rest,
): boolean {
  if (out.length < SHORTEST) return false;
  const f = member as (x: number, ...rest: Rest) => number;
  const [a, b, c, d, e] = rest;
  const places = Math.min(MOST_PLACES, 2 ** Math.floor(Math.log2(out.length)));
  const counts = new Float64Array(places).fill(NaN);
  const values = new Float64Array(places);
  for (let i = 0; i < out.length; i++) {
    const count = x[i];
    const place = count & (places - 1);
    if (counts[place] !== count) {
      counts[place] = count;
      values[place] = f(count, a, b, c, d, e);
    }
    out[i] = values[place];
  }
  return true;
}
