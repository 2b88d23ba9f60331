import { testErrors, testValues } from './reading.js';

testValues('xml', [
  ['<r><a>0123</a><b/><c> </c><d>true</d></r>', { a: '0123', b: '', c: '', d: 'true' }],
  ['<r><a>1</a><b/><a><c>2</c></a></r>', { a: ['1', { c: '2' }], b: '' }],
  [
    '<r v="1"><a unit=\'s"/>\'>30</a><b c = "&lt;"/></r>',
    {
      '@attributes': { v: '1' },
      a: { '@attributes': { unit: 's"/>' }, '#text': '30' },
      b: { '@attributes': { c: '<' } },
    },
  ],
  ['<r><a>\n <![CDATA[ <x>\n ]]>\n</a><b>\n&#32;x<!-- c -->y&#10;\n</b></r>', { a: ' <x>\n ', b: ' xy\n' }],
  ['<r><a>x <![CDATA[y]]> <![CDATA[z]]></a><b>\u00a0</b></r>', { a: 'x y z', b: '\u00a0' }],
  [
    '<r><a xml:space="preserve"> x </a></r>',
    { a: { '@attributes': { 'xml:space': 'preserve' }, '#text': ' x ' } },
  ],
  ['<r><a>one<b>2</b> three</a><?pi x?></r>', { a: { '#text': 'one three', b: '2' } }],
  ['<r><x:a>😀</x:a><b>1</b></r>', { 'x:a': '😀', b: '1' }],
  ['<!DOCTYPE r [<!ENTITY h "db"><!ENTITY u "&h;&#58;1&amp;">]><r><a>&u;</a></r>', { a: 'db:1&' }],
  ['<?xml version="1.0"?>\n<r>\n</r>', {}],
  ['<?xml version="1.0"?>\n', {}],
]);

testErrors('xml', [
  ['<r>\n<hunter2>x▶</r>', 'end tag'],
  ['<r><a>😀😀▶&hunter2</a></r>', '&amp;'],
  ['<r a=▶hunter2/>', 'quotes'],
  ['<r/>\n▶<hunter2/>', 'Nothing may follow'],
  ['<r>▶hunter2</r>', 'top level'],
  ['▶hunter2', 'root element'],
  ['<!DOCTYPE r [<!ENTITY x SYSTEM "hunter2.txt">]><r><a>▶&x;</a></r>', 'external ones are never read'],
  ['<!DOCTYPE r [<!ENTITY x "<b/>">]><r><a>▶&x;</a></r>', 'markup'],
  ['<!DOCTYPE r [<!ENTITY x "&x;">]><r><a>▶&x;</a></r>', 'circular'],
]);
