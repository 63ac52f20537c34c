// The checks are cheap, and no operation could trust an ndarray without them, so there is one constructor.
import { ndarray } from '@numlet/ndarray-ctor';

export { ndarray as default, ndarray };
