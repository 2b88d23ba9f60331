export * from './all.js';
export { usesPostalCodes } from './support/postal-countries.js';
