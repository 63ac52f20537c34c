import glm from '@numlet/stats-glm';
import { expectTypeOf } from 'expect-type';

const model = glm([[1], [2]], [true, false], { family: 'binomial' });
expectTypeOf(model.deviance).toEqualTypeOf<number>();
expectTypeOf(model.predict(2, { type: 'link' })).toEqualTypeOf<number>();
expectTypeOf(model.predict([[1]], { interval: 'confidence', offset: 1 }).lower).toEqualTypeOf<Float64Array>();

// @ts-expect-error it needs a family
glm([1, 2], [0, 1], {});
