import { type Joiner, type Joint, joiner } from '@numlet/base-copy';
import { showShape, type View } from '@numlet/base-ndarray';
import { type DimOptions, dimOf } from '@numlet/base-operands';

function meet(pieces: View[], options: DimOptions | undefined): Joint {
  const rank = pieces.reduce((most, piece) => Math.max(most, piece.shape.length), 1);
  const dim = dimOf('concat', options, rank, -1, ['dtype', 'order']);
  const shape = new Array<number>(rank).fill(1).with(dim, 0);
  for (const [k, { shape: own }] of pieces.entries()) {
    const refuse = (problem: string): RangeError =>
      new RangeError(`concat: arrays[${k}] has shape ${showShape(own)}, ${problem}`);
    const added = rank - own.length;
    if (dim < added) throw refuse(`with no dimension ${dim - rank} to join along; reshape it, or use stack`);
    for (let d = added; d < rank; d++) {
      const length = own[d - added];
      if (d === dim) shape[d] += length;
      else if (shape[d] === 1) shape[d] = length;
      else if (length !== 1 && length !== shape[d])
        throw refuse(`but to join along dim ${dim - rank}, dimension ${d - rank} must have length ${shape[d]}`);
    }
  }
  return { pieces, dim, shape };
}

/** Joins arrays along a dimension that they have, by default the last. The other dimensions broadcast. */
const concat: Joiner = /* @__PURE__ */ joiner('concat', meet);

export { concat as default, concat };
