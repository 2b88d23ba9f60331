export = (): typeof import('libphonenumber-js/max') => require('libphonenumber-js/max');
