export = () => ({
  isAlpha2: require('validator/lib/isISO31661Alpha2.js').default as (text: string) => boolean,
  isAlpha3: require('validator/lib/isISO31661Alpha3.js') as (text: string) => boolean,
  isNumeric: require('validator/lib/isISO31661Numeric.js') as (text: string) => boolean,
  isCurrency: require('validator/lib/isISO4217.js').default as (text: string) => boolean,
  isLanguage: require('validator/lib/isISO6391.js') as (text: string) => boolean,
});
