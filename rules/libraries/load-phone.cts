type Library = typeof import('libphonenumber-js/max');

export = (): Pick<Library, 'isSupportedCountry' | 'parsePhoneNumberFromString'> =>
  require('libphonenumber-js/max');
