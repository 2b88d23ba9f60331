export = (): typeof import('jiti') => require('jiti');
