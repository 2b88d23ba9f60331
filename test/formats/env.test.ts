import { testErrors, testValues } from './reading.js';

testValues('env', [
  ['A==\nAB="="\nC="x\ny==" # note', { A: '=', AB: '=', C: 'x\ny==' }],
  [
    '# note\nexport A=1\n  B = two words  \nC=\nexport=x\nA=3',
    { A: '3', B: 'two words', C: '', export: 'x' },
  ],
  [
    'A=abc#def\nB=abc #def\nC=#fff\nD= # none\nE=a=b;c',
    { A: 'abc#def', B: 'abc', C: '#fff', D: '', E: 'a=b;c' },
  ],
  ['A="x\\n\\"y\\" \\\\n \\d" # note\nB=\'x\\n#\'\nC=`\'"`', { A: 'x\n"y" \\n \\d', B: 'x\\n#', C: '\'"' }],
  ['A="one\n# two\nB=three"\nC=\'x\ny\'', { A: 'one\n# two\nB=three', C: 'x\ny' }],
  ['A=$HOME\nB={"a": 1}\na.b-c=1', { A: '$HOME', B: '{"a": 1}', 'a.b-c': '1' }],
]);

testErrors('env', [
  ['A=▶"hunter2\nCOLOUR="#fff"', 'never closed'],
  ['KEY=abcd\n▶hunter2abc==', 'end of the value above'],
  ['A=1\n▶hunter2', 'NAME=value'],
  ['▶A B=hunter2', 'NAME=value'],
  ['▶A: hunter2', 'NAME=value'],
  ['▶=hunter2', 'NAME=value'],
  ['A=▶"hunter2', 'never closed'],
  ['A=▶"hunter2\nB="x"', 'never closed'],
  ["A='it'▶hunter2", 'closing quote'],
]);
