import { checkOrder, type NDArrayLike, type Order } from '@numlet/base-ndarray';
import { describing, type PlainInput } from '@numlet/base-operands';

/** An ndarray's order. */
function order(x: Pick<NDArrayLike, 'order'> | PlainInput): Order {
  return checkOrder('order', (describing('order', x, 'order') as NDArrayLike)?.order, 'x.order');
}

export { order as default, order };
