export = () => ({
  isIban: require('validator/lib/isIBAN.js').default as (text: string) => boolean,
  isIp: require('validator/lib/isIP.js') as (text: string, options?: { version?: number }) => boolean,
  isIsbn: require('validator/lib/isISBN.js') as (text: string) => boolean,
  isLuhn: require('validator/lib/isLuhnNumber.js') as (text: string) => boolean,
  isMacAddress: require('validator/lib/isMACAddress.js') as (text: string) => boolean,
  isSemVer: require('validator/lib/isSemVer.js') as (text: string) => boolean,
  isUuid: require('validator/lib/isUUID.js') as (text: string, version?: number) => boolean,
});
