import type { Tables } from './table.js';

const INVISIBLES = [...' \n\0\u00a0\u00ad\u200b\u200d\u200e\u202f\u2060\u2800\u3164\ufe0f\ufeff\ud83d'];
const hiding = (pattern) => INVISIBLES.map((character) => pattern.replace('*', character));

export const internet: Tables = {
  email: [
    {
      pass: [
        'first.last+tag@mail.example.com',
        'USER@EXAMPLE.COM',
        "o'brien@example.ie",
        'zoë@bücher.de',
        '用户@例子.中国',
        'a@example.xn--p1ai',
        `${'a'.repeat(64)}@example.com`,
      ],
      fail: [
        ...[
          'a@example',
          'a@example..com',
          'a@-a.com',
          'a@a_b.com',
          'a@example.c',
          'a@example.com.',
          'a@192.0.2.1',
        ],
        ...[
          '.a@example.com',
          'a..b@example.com',
          'a@b@example.com',
          '"@example.com',
          'A <a@example.com>',
          'a@ｅxample.com',
        ],
        ...['a,b@example.com', 'a@example。com', `${'a'.repeat(65)}@example.com`, `a@${'a'.repeat(64)}.com`],
        ...['*a@example.com', 'a*b@example.com', 'a@exam*ple.com', 'a@example.com*'].flatMap(hiding),
      ],
    },
  ],
  phone: [
    {
      pass: [
        '(202) 555-0123',
        '+44 20 7946 0123',
        '202\u00a0555\u202f0123',
        '202.555.0123',
        '202–555–0123',
        '202-555-0123 ext. 12',
        '+1 (202) 555-0123 x5',
        '+44 (0)20 7946 0123',
        '(+44) 20 7946 0123',
        '＋８１ ３-１２３４-５６７８',
        '+٤٤ ٢٠ ٧٩٤٦ ٠١٢٣',
      ],
      fail: [
        'call 202-555-0123 now',
        'tel:+12025550123',
        '+91 1234 5678',
        '+49 1234',
        '202-155-0123',
        '555-0123',
        ' 2025550123',
        '2025550123 ',
        '202\u200b5550123',
        '(202 555-0123',
        '020 7946 0123',
        2025550123,
      ],
    },
    { args: ['gb'], pass: ['020 7946 0123', '+1 202 555 0123'], fail: ['(202) 155-0123'] },
    { args: [''], pass: ['1-202-555-0123'] },
    ...['ZZ', 'AQ', '__proto__', ['US'], 1].map((country) => ({
      args: [country],
      pass: ['+12025550123'],
      fail: ['2025550123'],
    })),
    { refuses: [['US', 'CA']] },
  ],
  url: [
    {
      pass: [
        'http://localhost:3000',
        'HTTPS://EXAMPLE.COM',
        'http://[2001:db8::1]:8080/',
        'http://192.0.2.1/a',
        'https://bücher.de/größe?q=字#a',
        'http://my_db:5432',
        'https://a:b@example.com',
        'https://example.com/@a',
        'https://example.com?a=[1]',
        'https://example.com./',
        'https://1password.com',
      ],
      fail: [
        ...[
          'example.com',
          '//example.com',
          'ftp://example.com',
          'javascript:void(0)',
          'http:example.com',
          'http:///example.com',
        ],
        ...[
          'http://',
          'http://.com',
          'https://www.',
          'http://a..com',
          'http://-a.com',
          'http://a,com',
          'http://a.com:',
          'http://a.com:0',
          'http://a.com:65536',
        ],
        ...[
          'http://256.0.0.1',
          'http://1.2.3',
          'http://0x7f',
          'http://[1::2::3]',
          'http://a.com\\@b.com',
          'http://a.com/"><b>',
          'http://http://a.com',
        ],
        ...['*http://example.com', 'http://exam*ple.com', 'http://example.com/*'].flatMap(hiding),
      ],
    },
  ],
  domain: [
    {
      pass: ['a.b-c.example.com', 'xn--bcher-kva.example.com', 'Bücher.DE', 'пример.рф'],
      fail: [
        'localhost',
        'https://example.com',
        'example.com.',
        '*.example.com',
        'a-.com',
        '192.0.2.1',
        `${'a.'.repeat(126)}com`,
        ...hiding('example.com*'),
      ],
    },
  ],
  ip: [
    {
      pass: ['192.0.2.1', '::', '::ffff:192.0.2.1', 'fe80::1%eth0'],
      fail: ['2001:db8::1::2', '192.0.2.256', '192.0.2.01', '192.0.2.1/24', '192.0.2.1\n', 1],
    },
    { args: ['*', '4'], pass: ['192.0.2.1'], fail: ['::1'], says: 'must be a valid IPv4 address' },
    { args: ['*', 6], pass: ['::1'], fail: ['192.0.2.1'] },
    {
      args: ['192.0.2.9/25'],
      pass: ['192.0.2.0', '192.0.2.127', '::ffff:192.0.2.1', '::ffff:c000:201'],
      fail: ['192.0.2.128', '::192.0.2.1'],
    },
    { args: ['192.0.*.*'], pass: ['192.0.255.255'], fail: ['192.1.0.0'] },
    { args: ['192.0.2.1-192.0.2.9'], pass: ['192.0.2.9'], fail: ['192.0.2.10'] },
    { args: ['2001:db8::/32'], pass: ['2001:DB8:0:0:0:0:0:1', '2001:db8::1%a'], fail: ['2001:db9::'] },
    {
      refuses: [
        [4],
        ['v4'],
        ['*', 5],
        ['192.0.2.0/33'],
        ['192.*.2.*'],
        ['192.0.2.9-192.0.2.1'],
        ['192.0.2.1-::1'],
      ],
    },
  ],
  port: [
    {
      pass: [1, '65535', 8080],
      fail: [0, '0', 65536, '', '80 ', '+80', '080', 80.5, '8e1', true],
      says: 'must be a port number from 1 to 65535',
    },
  ],
  macAddress: [
    {
      pass: ['00:1A:2b:3c:4d:5e', '00-1a-2b-3c-4d-5e', '001a.2b3c.4d5e'],
      fail: ['00:1a-2b:3c:4d:5e', '00\n1a\n2b\n3c\n4d\n5e', '00:1a:2b:3c:4d'],
    },
  ],
  uuid: [
    {
      pass: ['018F4E2A-7B3C-7D4E-8F5A-1B2C3D4E5F60'],
      fail: ['3f2b8c1e-5a4d-4e6f-9b7a-0c1d2e3f4a5', '00000000-0000-0000-0000-000000000000'],
    },
    {
      args: ['4'],
      pass: ['3f2b8c1e-5a4d-4e6f-9b7a-0c1d2e3f4a5b'],
      fail: ['018f4e2a-7b3c-7d4e-8f5a-1b2c3d4e5f60'],
      says: 'must be a valid version 4 UUID',
    },
    { refuses: [[0], [9], ['v4']] },
  ],
  json: [{ pass: ['{"a":[1,null]}', '42', 'null'], fail: ['', '{a:1}', null, 42, {}] }],
  base64: [{ pass: ['YQ==', 'YWI=', 'a+/b'], fail: ['', 'YQ', 'Y===', '====', 'YQ==YQ==', 'a-_b', 'YWJ\n'] }],
  hexRgbColor: [{ pass: ['#FFF', '1a2b3c'], fail: ['#ffff', '#1a2b3c4d', '#ggg', 123] }],
  version: [{ pass: ['1.2.3', '2.0.0-rc.1+build.5'], fail: ['1.2', 'v1.2.3', '01.2.3', '1.2.3\n', 1.2] }],
};
