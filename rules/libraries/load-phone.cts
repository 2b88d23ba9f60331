export = (): typeof import('libphonenumber-js/max').parsePhoneNumberFromString =>
  require('libphonenumber-js/max').parsePhoneNumberFromString;
