import reverseDimension from '@numlet/ndarray-reverse-dimension';
import zeros from '@numlet/ndarray-zeros';
import { random, test, throws } from '@numlet/testing';
import { ALL_DTYPES, randomShape, randomView, sameArray, subscriptsOf } from '@numlet/testing/ndarray';

test('the view has the same buffer, with one subscript counted from the end', (t) => {
  const rand = random(1);
  for (const dtype of ALL_DTYPES) {
    for (let run = 0; run < 6; run++) {
      const x = randomView(rand, dtype, run ? randomShape(rand, 1) : [0]);
      const d = Math.floor(rand() * x.ndims);
      const y = reverseDimension(x, run % 2 ? d : d - x.ndims);
      sameArray(
        t,
        y,
        x.shape,
        subscriptsOf(x.shape).map((at) => x.get(...at.with(d, x.shape[d] - 1 - at[d]))),
      );
      t.ok(y.data === x.data && y.flags.READONLY && !x.flags.READONLY);
    }
  }
});

test('the dimension must exist', (t) => {
  throws(t, () => reverseDimension([1], 1), RangeError);
  throws(t, () => reverseDimension([1]), TypeError);
  throws(t, () => reverseDimension(zeros([]), 0), TypeError);
});
