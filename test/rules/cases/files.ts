import type { Tables } from './table.js';

const sized = (bytes) => new File([new Uint8Array(bytes)], 'a');
const typed = (type) => new File([], 'a', { type });
const named = (name) => new File([], name);
const forged = { name: 'a.png', type: 'image/png', size: 1024, arrayBuffer: 'x' };

export const files: Tables = {
  fileSize: [
    {
      args: ['1KB', '1.5 kib'],
      pass: [sized(1024), sized(1536)],
      fail: [sized(1023), sized(1537), forged, 1024],
      says: 'must be a file of 1 KB to 1.5 KB',
    },
    { args: [null, 2097152], pass: [sized(0)], says: 'must be a file of at most 2 MB' },
    { args: ['10'], pass: [sized(10)], fail: [sized(9)], says: 'must be a file of at least 10 B' },
    { refuses: [[], [null, null], ['2MB', '1MB'], ['2 lb'], [-1], [true]] },
  ],
  mimetype: [
    {
      args: ['image/*', 'text/CSV'],
      pass: [typed('image/png'), typed('text/csv; charset=utf-8')],
      fail: [
        typed(''),
        typed('image/'),
        typed('text/html'),
        typed('image/png,text/html'),
        forged,
        'image/png',
      ],
      says: 'must be a file of type: image/*, text/csv',
    },
    { refuses: [[], ['png'], [['image/png']]] },
  ],
  extension: [
    {
      args: ['png', '.tar.gz'],
      pass: [named('A.PNG'), named('a.tar.gz')],
      fail: [named('a.png.exe'), named('apng'), named('a.exe\0.png'), new Blob([]), forged, 'a.png'],
      says: 'must be a file ending in: .png, .tar.gz',
    },
    { refuses: [[], [''], ['*.png']] },
  ],
};
