// The two methods for a standard normal draw that stdlib offers by name. The normal sampler itself is by inversion.
import {
  type AbsentFor,
  type Engine,
  engineOf,
  type Named,
  nameProperties,
  type PrngOptions,
  stateProperties,
} from '@numlet/base-random';
import { checkProgress, refuseSeeding } from '@numlet/base-random/internal';
import { exp, ln, sinPi } from './portable.js';
import { centred, positiveExponential } from './units.js';

export type StandardNormal<Options extends PrngOptions = object> = (() => number) & Named<AbsentFor<Options>>;

/** A generator's `NAME`, and the `name` in its JSON. */
interface Names {
  NAME: string;
  name: string;
}

/** Box and Muller (1958). Their second value is not kept, as a generator's state could not hold it. */
function byBoxMuller(engine: Engine): number {
  return Math.sqrt(2 * positiveExponential(engine)) * sinPi(centred(engine));
}

/** The density is covered by this many layers of one area. The lowest has the tail, from TAIL_START on. */
const LAYERS = 128;
const TAIL_START = 3.4426198558966523;
const AREA = 0.00991256303533646;

const bell = (x: number): number => exp(-0.5 * x * x);

/** The half-width of each layer, from the lowest, and then 0. */
function layerWidths(): Float64Array {
  const widths = new Float64Array(LAYERS + 1);
  widths[0] = AREA / bell(TAIL_START);
  widths[1] = TAIL_START;
  for (let i = 2; i < LAYERS; i++) widths[i] = Math.sqrt(-2 * ln(AREA / widths[i - 1] + bell(widths[i - 1])));
  return widths;
}

/** Marsaglia, "Generating a variable from the tail of the normal distribution", 1964. */
function fromTail(engine: Engine): number {
  for (let rejections = 0; ; checkProgress(++rejections)) {
    const x = positiveExponential(engine) / TAIL_START;
    if (x * x < 2 * positiveExponential(engine)) return TAIL_START + x;
  }
}

/** Doornik, "An improved ziggurat method to generate normal random samples", 2005: the layer has a draw of its own. */
function byZiggurat(engine: Engine, widths: Float64Array): number {
  for (let rejections = 0; ; checkProgress(++rejections)) {
    const q = centred(engine);
    const layer = (engine.unit() * LAYERS) | 0;
    const x = 2 * q * widths[layer];
    if (Math.abs(x) < widths[layer + 1]) return x;
    if (layer === 0) return Math.sign(x) * fromTail(engine);
    const floor = bell(widths[layer]);
    if (floor + engine.unit() * (bell(widths[layer + 1]) - floor) < bell(x)) return x;
  }
}

function described(draw: () => number, routine: string, { NAME, name }: Names, engine: Engine): StandardNormal {
  const properties = {
    ...stateProperties(routine, engine),
    ...nameProperties(name, engine, []),
    NAME: { value: NAME },
  };
  return Object.defineProperties(draw, properties) as StandardNormal;
}

export function boxMullerGenerator(routine: string, names: Names, options: PrngOptions | undefined): StandardNormal {
  const engine = engineOf(routine, options);
  const draw = (given: unknown = undefined): number => {
    if (given !== undefined) refuseSeeding(routine, given);
    return byBoxMuller(engine);
  };
  return described(draw, routine, names, engine);
}

let sharedWidths: Float64Array | undefined;

export function zigguratGenerator(routine: string, names: Names, options: PrngOptions | undefined): StandardNormal {
  const engine = engineOf(routine, options);
  // Only those who use the table pay for it.
  sharedWidths ??= layerWidths();
  const widths = sharedWidths;
  const draw = (given: unknown = undefined): number => {
    if (given !== undefined) refuseSeeding(routine, given);
    return byZiggurat(engine, widths);
  };
  return described(draw, routine, names, engine);
}
