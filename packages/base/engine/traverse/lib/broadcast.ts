import { checkShape, sameShape, showShape, View } from '@numlet/base-ndarray';

/** The view broadcast to a shape by NumPy's rule: itself, if it has that shape already. */
export function broadcastTo(routine: string, name: string, view: View, shape: readonly number[]): View {
  if (sameShape(view.shape, shape)) return view;
  const added = shape.length - view.shape.length;
  if (added < 0 || view.shape.some((length, d) => length !== 1 && length !== shape[d + added])) {
    throw new RangeError(
      `${routine}: ${name} has shape ${showShape(view.shape)}, which does not broadcast to ${showShape(shape)}`,
    );
  }
  const strides = shape.map((length, d) =>
    d >= added && view.shape[d - added] === length ? view.strides[d - added] : 0,
  );
  return new View(view, shape, strides, view.offset);
}

/** The shape to which two shapes broadcast. */
export function broadcastShapes(routine: string, a: readonly number[], b: readonly number[]): readonly number[] {
  if (sameShape(a, b)) return a;
  const shape: number[] = [];
  for (let d = -Math.max(a.length, b.length); d < 0; d++) {
    const m = a.at(d) ?? 1;
    const n = b.at(d) ?? 1;
    if (m !== n && m !== 1 && n !== 1) {
      throw new RangeError(`${routine}: shapes ${showShape(a)} and ${showShape(b)} do not broadcast`);
    }
    shape.push(m === 1 ? n : m);
  }
  return checkShape(routine, 'the broadcast shape', shape);
}
