import fromWords from '@numlet/number-float64-base-from-words';
import { fc, property, test, throws } from '@numlet/testing';
import { decode } from '../../to-words/test/decode.ts';

test('fromWords gives the number that two words encode, signed or not', (t) => {
  const word = fc.integer({ min: 0, max: 2 ** 32 - 1 });
  const decodes = (high, low) =>
    [fromWords(high, low), fromWords(high | 0, low | 0)].every((x) => Object.is(x, decode(high, low)));
  property(t, fc.property(word, word, decodes), 1000);
  for (const high of [0, 0x80000000, 0x000fffff, 0x00100000, 0x7fefffff, 0x7ff00000, 0xfff00000, 0x7ff80000]) {
    for (const low of [0, 1, 0xffffffff]) t.ok(decodes(high, low), `${high}, ${low}`);
  }
});

test('fromWords needs two integers', (t) => {
  throws(t, () => fromWords(0.5, 0), TypeError, 'fromWords: high must be an integer, but is 0.5');
  throws(t, () => fromWords(0), TypeError, 'fromWords: low must be an integer, but is undefined');
});
