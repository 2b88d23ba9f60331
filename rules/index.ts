export { notBlank } from './notBlank.js';
export { notOptional } from './notOptional.js';
export { postalCode } from './postalCode.js';
