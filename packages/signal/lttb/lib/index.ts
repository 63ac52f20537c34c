import { lttb } from './main.js';

export { lttb as default, lttb };
