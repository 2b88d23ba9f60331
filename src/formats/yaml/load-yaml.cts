export = (): typeof import('yaml') => require('yaml');
