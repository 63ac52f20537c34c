import { type Joiner, type Joint, joiner } from '@numlet/base-copy';
import { sameShape, showShape, View } from '@numlet/base-ndarray';
import { type DimOptions, dimOf } from '@numlet/base-operands';

function meet(views: View[], options: DimOptions | undefined): Joint {
  const { shape } = views[0];
  const dim = dimOf('stack', options, shape.length + 1, 0, ['dtype', 'order']);
  const widened = (list: readonly number[], entry: number): number[] => [
    ...list.slice(0, dim),
    entry,
    ...list.slice(dim),
  ];
  const pieces = views.map((view, k) => {
    if (sameShape(view.shape, shape)) return new View(view, widened(shape, 1), widened(view.strides, 0), view.offset);
    throw new RangeError(`stack: arrays[${k}] must have shape ${showShape(shape)}, but has ${showShape(view.shape)}`);
  });
  return { pieces, dim, shape: widened(shape, views.length) };
}

/** Joins arrays of one shape along a new dimension, by default the first. */
const stack: Joiner = /* @__PURE__ */ joiner('stack', meet);

export { stack as default, stack };
