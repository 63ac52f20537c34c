/** What console.log shows. Node gives the depth, its options and its own `inspect`. */
export function display(
  x: { length: number; get(index: number): unknown; [Symbol.toStringTag]: string },
  _depth: number,
  options: { maxArrayLength?: number | null },
  inspect: (value: unknown, options: object) => string,
): string {
  const { length } = x;
  const shown = Array.from({ length: Math.min(options.maxArrayLength ?? length, length) }, (_, i) => x.get(i));
  // A sparse tail takes no memory, and lets Node count the elements left out.
  if (length > 0) shown[length - 1] = x.get(length - 1);
  return `${x[Symbol.toStringTag]}(${length}) ${inspect(shown, options)}`;
}
