import { gather, runCascade, SECTION_LENGTH, SECTION_STATE, type Sheet, sampleOf } from '@numlet/base-sampled';
import { Convolver } from './convolver.js';
import type { Coefficients } from './operands.js';

/** A filter with the state of some lanes, at first that of rest. Each method takes those from number `first` on. */
export interface Stream {
  /** Takes the state that each lane would have if it had always been at its first sample in x. */
  settle(x: Sheet, first: number): void;
  /** Filters x into y, which is the same or lies apart. `position` counts the samples that these lanes have had. */
  run(x: Sheet, y: Sheet, first: number, position: number): void;
}

/** Each section's gain for a constant. */
function steadyGains(routine: string, sections: Float64Array): number[] {
  return Array.from({ length: sections.length / SECTION_LENGTH }, (_, s) => {
    const [b0, b1, b2, a1, a2] = sections.subarray(s * SECTION_LENGTH, (s + 1) * SECTION_LENGTH);
    if (1 + a1 + a2 === 0) throw new RangeError(`${routine}: section ${s} has a pole at 1, and so no steady state`);
    return (b0 + b1 + b2) / (1 + a1 + a2);
  });
}

function streamOfSections(routine: string, sections: Float64Array, lanes: number): Stream {
  const count = sections.length / SECTION_LENGTH;
  const state = new Float64Array(lanes * count * SECTION_STATE);
  let gains: number[] | undefined;
  return {
    settle(x, first) {
      gains ??= steadyGains(routine, sections);
      for (let lane = 0, at = first * count * SECTION_STATE; lane < x.lanes; lane++) {
        let level = sampleOf(x, lane, 0);
        for (let s = 0; s < count; s++, at += SECTION_STATE) {
          state[at] = state[at + 1] = level;
          state[at + 2] = state[at + 3] = level *= gains[s];
        }
      }
    },
    run: (x, y, first, position) => runCascade(sections, state, first, position, x, y),
  };
}

function streamOfTaps(taps: Float64Array, lanes: number): Stream {
  const kept = taps.length - 1;
  const convolver = new Convolver(taps);
  // Each lane's latest samples, the oldest first.
  const history = new Float64Array(lanes * kept);
  const latest = new Float64Array(kept);
  return {
    settle(x, first) {
      for (let lane = 0; lane < x.lanes; lane++)
        history.fill(sampleOf(x, lane, 0), (first + lane) * kept, (first + lane + 1) * kept);
    },
    run(x, y, first) {
      const fresh = Math.min(kept, x.length);
      for (let lane = 0; lane < x.lanes; lane++) {
        const end = (first + lane + 1) * kept;
        gather(x, lane, x.length - fresh, x.length, latest);
        convolver.run(x, y, lane, 0, x.length, (index) => history[end + index]);
        history.copyWithin(end - kept, end - kept + fresh, end);
        history.set(latest.subarray(0, fresh), end - fresh);
      }
    },
  };
}

export function streamOf(routine: string, { kind, values }: Coefficients, lanes: number): Stream {
  return kind === 'taps' ? streamOfTaps(values, lanes) : streamOfSections(routine, values, lanes);
}
