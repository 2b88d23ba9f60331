export = () => ({
  isIban: require('validator/lib/isIBAN.js').default as (text: string) => boolean,
  isIp: require('validator/lib/isIP.js') as (text: string, options?: { version?: number }) => boolean,
  isSemVer: require('validator/lib/isSemVer.js') as (text: string) => boolean,
});
