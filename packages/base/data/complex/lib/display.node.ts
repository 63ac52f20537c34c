/** What console.log shows. Unlike toString, it has the sign of a zero. */
export function display({ re, im }: { re: number; im: number }): string {
  return `${Object.is(re, -0) ? '-0' : re} ${im < 0 || Object.is(im, -0) ? '-' : '+'} ${Math.abs(im)}i`;
}
