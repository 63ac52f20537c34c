import quad from '@numlet/integrate-quad';
import { expectTypeOf } from 'expect-type';

expectTypeOf(quad(Math.exp, -Infinity, 0, { points: [-1] }).error).toEqualTypeOf<number>();

// @ts-expect-error the ends are two arguments
quad(Math.exp, [0, 1]);
