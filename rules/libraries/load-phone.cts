export = (): typeof import('libphonenumber-js/max').parsePhoneNumberWithError =>
  require('libphonenumber-js/max').parsePhoneNumberWithError;
