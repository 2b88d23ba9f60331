export = (): typeof import('@rgrove/parse-xml') => require('@rgrove/parse-xml');
