import { ode } from './main.js';

export { ode as default, ode };
