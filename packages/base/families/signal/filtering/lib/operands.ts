import { rangeError } from '@numlet/base-check';
import { showShape } from '@numlet/base-ndarray';
import { checkFinite, copyOf, eachSheet, gather, SECTION_LENGTH, samplesOf } from '@numlet/base-sampled';

export interface Coefficients {
  readonly kind: 'sections' | 'taps';
  /** The taps, or for each section b0, b1, b2, a1 and a2, over a0. */
  readonly values: Float64Array;
}

const ROW = 6;

/** A checked copy of a vector of taps, or of a matrix with a row for each section. */
export function coefficientsOf(routine: string, given: unknown): Coefficients {
  const view = samplesOf(routine, 'coefficients', given);
  const { shape } = view;
  if (view.size === 0 || !(shape.length === 1 || (shape.length === 2 && shape[1] === ROW))) {
    throw new RangeError(
      `${routine}: coefficients must be a list of taps, or of sections [b0, b1, b2, a0, a1, a2], but has shape ${showShape(shape)}`,
    );
  }
  if (shape.length === 1) return { kind: 'taps', values: checkFinite(routine, 'coefficients', copyOf(routine, view)) };
  const values = new Float64Array(shape[0] * SECTION_LENGTH);
  const row = new Float64Array(ROW);
  eachSheet(view, view, 1, (rows) => {
    for (let s = 0; s < rows.lanes; s++) {
      gather(rows, s, 0, ROW, row);
      const [b0, b1, b2, a0, a1, a2] = checkFinite(routine, `coefficients[${s}]`, row);
      if (a0 === 0) throw rangeError(routine, `coefficients[${s}][3], which is a0,`, 'other than 0', a0);
      values.set([b0 / a0, b1 / a0, b2 / a0, a1 / a0, a2 / a0], s * SECTION_LENGTH);
    }
  });
  return { kind: 'sections', values };
}

/** A signal would pass for taps, and the sections that `butter` gives for a signal of several channels. */
export function checkNotExchanged(routine: string, { kind, values }: Coefficients, x: unknown): void {
  const isSection = (row: unknown): boolean => Array.isArray(row) && row.length === ROW && row[3] === 1;
  if (kind === 'taps' && values.length > ROW && Array.isArray(x) && x.length > 0 && x.every(isSection))
    throw new TypeError(`${routine}: x looks like sections, but the coefficients come first: ${routine}(sections, x)`);
}
