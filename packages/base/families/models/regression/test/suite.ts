import { close, type Test } from '@numlet/testing';
import table from './fixtures/models.json' with { type: 'json' };

export { assertRate, near, normals } from '../../../stats/inference/test/suite.ts';

export const { data, robust } = table;

export const X = { a: data.a, b: data.b, g: data.g };

/** Asserts each field of `expected`, to within a share of each element, or of a thousandth of the largest. */
export function assertFields(t: Test, actual, expected, tolerance = 1e-11, label = ''): void {
  for (const [key, value] of Object.entries(expected)) {
    const [ours, theirs] = [actual[key], value].map((part) =>
      typeof part === 'number' ? [part] : [...part].flat().map(Number),
    );
    const floor = /pValue/i.test(key) ? 0 : 1e-3 * Math.max(...theirs.map((own) => Math.abs(own) || 0));
    const bounds = theirs.map((own) => tolerance * Math.max(Math.abs(own), floor));
    const worst = theirs.findIndex((own, i) => !(Math.abs(ours[i] - own) <= bounds[i] || Object.is(ours[i], own)));
    if (worst >= 0) close(t, ours[worst], theirs[worst], bounds[worst], `${label} ${key}[${worst}]`);
    else t.equal(ours.length, theirs.length, `${label} ${key}`);
  }
}

/** Fits R's models of the families that `isOwn` accepts, and predicts from them. */
export function assertAgreesWithR(t: Test, fit, isOwn: (family: string | null) => boolean): void {
  const some = (values) => values.slice(2, 6);
  const rows = { a: some(data.a).map((value) => 3 * value), g: some(data.g), b: some(data.b), unused: [{}] };
  for (const { expected, predicted, ...design } of table.cases.filter(({ family }) => isOwn(family))) {
    const { family, y, weights, offset, intercept } = design;
    const model = fit(X, data[y], {
      family: family ?? undefined,
      weights: data[weights],
      offset: data[offset],
      intercept,
    });
    assertFields(t, model, expected, 1e-9, JSON.stringify(design));
    const options = family
      ? { interval: 'confidence', offset: data[offset] && some(data[offset]) }
      : { interval: 'prediction', weights: weights ? some(data.w) : undefined };
    assertFields(t, model.predict(rows, { ...options, alpha: 0.1 }), predicted, 1e-9, JSON.stringify(design));
  }
}
