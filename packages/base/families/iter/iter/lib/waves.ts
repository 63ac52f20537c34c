// A sample depends only on its phase: its number modulo the period. That is a multiple of the period's last bit, and so is
// never rounded, even where the period has a fraction. No wave can drift.

import { checkInteger, rangeError, typeError } from '@numlet/base-check';
import { type Mistakes, readOptions, scalarOf } from '@numlet/base-input';
import { BaseIterator, checkCount, finished, type Iter, type IterOptions, lengthOf } from './iterator.js';

export interface WaveOptions extends IterOptions {
  /** How many samples pass before the wave repeats. By default 10. */
  period?: number;
  /** How many samples to move the wave to the right. By default 0. */
  offset?: number;
}

export interface AmplitudeOptions extends WaveOptions {
  /** The height of the peaks. By default 1. */
  amplitude?: number;
}

export interface LevelOptions extends WaveOptions {
  /** The low level. */
  min?: number;
  /** The high level, with which each period starts. By default 1. */
  max?: number;
}

/** Counts phases. Waves hold one rather than inherit from it, so that its code sees a single class. */
export class Clock {
  // Fields that start as numbers are updated in place, with no allocation.
  readonly period: number = 0;
  readonly #first: number = 0;
  readonly #length: number = 0;
  #phase = 0;
  left = 0;

  constructor(period: number, first: number, length: number) {
    this.period = period;
    this.#first = this.#phase = first;
    this.#length = this.left = length;
  }

  /** The phase of the next sample. The caller has seen that some are left. */
  tick(): number {
    const phase = this.#phase;
    const last = this.period - 1;
    this.#phase = phase < last ? phase + 1 : phase - last;
    this.left--;
    return phase;
  }

  rewound(): Clock {
    return new Clock(this.period, this.#first, this.#length);
  }
}

const MISTAKES: Mistakes = [
  [/^(freq|frequency)$/, 'use period'],
  [/^phase$/, 'use offset'],
];

/** Checks the options that all waves have. */
export function clockOf(routine: string, options: WaveOptions | undefined, allowsFraction = false): Clock {
  const length = lengthOf(routine, options);
  options = readOptions(routine, options, ['period', 'offset', 'amplitude', 'duration', 'min', 'max'], MISTAKES);
  const { period = 10, offset = 0 } = options ?? {};
  if (!allowsFraction) checkCount(routine, 'options.period', period, 1);
  // Less than a sample is most likely a time in seconds.
  if (!Number.isFinite(period) || period < 1)
    throw typeError(routine, 'options.period', 'a number of samples, at least 1', period);
  if (period > Number.MAX_SAFE_INTEGER) throw rangeError(routine, 'options.period', 'below 2^53', period);
  checkInteger(routine, 'options.offset', offset);
  const shift = offset % period;
  return new Clock(period, (shift > 0 ? period : 0) - shift, length);
}

/** A wave is a subclass whose `next` maps the clock's phase, and the wave's own settings, to a sample. */
export abstract class Wave<Settings> extends BaseIterator<number> {
  constructor(
    protected readonly clock: Clock,
    protected readonly settings: Settings,
  ) {
    super();
  }

  protected close(): void {
    this.clock.left = 0;
  }

  [Symbol.iterator](): Iter<number> {
    const Kind = this.constructor as new (clock: Clock, settings: Settings) => Iter<number>;
    return new Kind(this.clock.rewound(), this.settings);
  }
}

export function amplitudeOf(routine: string, { amplitude = 1 }: AmplitudeOptions = {}): number {
  amplitude = scalarOf(amplitude);
  if (typeof amplitude !== 'number' || !(amplitude >= 0)) {
    throw typeError(routine, 'options.amplitude', 'a nonnegative number', amplitude);
  }
  return amplitude;
}

/** High for the first `duration` samples of each period, and low for the rest. */
class Levels extends Wave<{ duration: number; min: number; max: number }> {
  next(): IteratorResult<number, undefined> {
    const { clock, settings } = this;
    if (clock.left === 0) return finished();
    return { value: clock.tick() < settings.duration ? settings.max : settings.min, done: false };
  }
}

export function levels(routine: string, clock: Clock, duration: number, min: number, max: number): Iter<number> {
  [min, max] = [scalarOf(min), scalarOf(max)];
  if (typeof min !== 'number' || min !== min) throw typeError(routine, 'options.min', 'a number', min);
  if (typeof max !== 'number' || max !== max) throw typeError(routine, 'options.max', 'a number', max);
  return new Levels(clock, { duration, min, max });
}
