// The analog filter, as factors of the first and second degree.
import type { BandType } from '@numlet/base-filtering';

/** Where a factor has its zeros: at the highest frequency, at the lowest, one at each, or both at the band's centre. */
export type Zeros = 'high' | 'low' | 'both' | 'centre';

/** The denominator is s^2 + damping s + square. With no square, it is s + damping. */
export interface Factor {
  readonly damping: number;
  readonly square?: number;
  readonly zeros: Zeros;
}

/**
 * The even places and then the odd ones, at every depth, so that each run of the result is spread over the whole list.
 * In the order of their damping, the first half of the factors would sink a signal near the cutoff into the rounding
 * errors, and the second half would raise both again.
 */
function interleaved<T>(list: T[]): T[] {
  return list.length < 3 ? list : [0, 1].flatMap((parity) => interleaved(list.filter((_, i) => i % 2 === parity)));
}

/** The two factors that a pair of the prototype's poles, -sine ± i cosine, becomes in a band. The lower comes first. */
function bandFactors(sine: number, cosine: number, low: number, high: number, passes: boolean): Factor[] {
  // Their poles are the roots of s^2 - 2 p s + centre^2, with p the prototype's pole times half the band's width.
  const [centreSquared, half] = [low * high, (high - low) / 2];
  const [re, im] = [half * sine, half * cosine];
  const [a, b] = [(re - im) * (re + im) - centreSquared, 2 * re * im];
  // The square root of a + i b, and from it the larger pole, neither with any cancellation.
  const larger = Math.sqrt((Math.hypot(a, b) + Math.abs(a)) / 2);
  const [rootRe, rootIm] = a >= 0 ? [larger, b / (2 * larger)] : [b / (2 * larger), larger];
  const damping = 2 * (re + rootRe);
  const square = (re + rootRe) ** 2 + (im + rootIm) ** 2;
  const ratio = centreSquared / square;
  return [
    { damping: damping * ratio, square: centreSquared * ratio, zeros: passes ? 'low' : 'centre' },
    { damping, square, zeros: passes ? 'high' : 'centre' },
  ];
}

/** The factors, in the order in which to apply them, for one or two cutoffs in radians a unit of time. */
export function factorsOf(order: number, type: BandType, [low, high]: readonly number[]): Factor[] {
  // How far each of the prototype's poles lies from the real axis, in steps of pi / (2 order).
  const steps = Array.from({ length: Math.ceil(order / 2) }, (_, k) => 2 * k + 1 - (order % 2));
  return interleaved(steps).flatMap((step): Factor[] => {
    const sine = Math.sin((Math.PI * (order - step)) / (2 * order));
    const cosine = Math.sin((Math.PI * step) / (2 * order));
    if (type === 'lowpass' || type === 'highpass') {
      const zeros = type === 'lowpass' ? 'high' : 'low';
      return [step === 0 ? { damping: low, zeros } : { damping: 2 * sine * low, square: low * low, zeros }];
    }
    if (step > 0) return bandFactors(sine, cosine, low, high, type === 'bandpass');
    return [{ damping: high - low, square: low * high, zeros: type === 'bandpass' ? 'both' : 'centre' }];
  });
}
