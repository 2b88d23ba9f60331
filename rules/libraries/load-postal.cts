export = (): typeof import('validator/lib/isPostalCode.js') => require('validator/lib/isPostalCode.js');
