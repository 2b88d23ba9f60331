export = (): typeof import('diff') => require('diff');
