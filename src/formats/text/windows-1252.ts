/** Bytes 0x80 to 0x9F. The five that have no meaning stay control characters. */
const UPPER_CONTROLS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** The accented letters of French, German, Spanish and Catalan, Portuguese, Italian, and the Nordic languages. */
const ALPHABETS = ['àâæçéèêëîïôœùûü', 'äöüßé', 'áàçéèíïñóòúü', 'áàâãçéêíóôõú', 'àèéìòù', 'åæøäöé'];
const SIGNS = '€£¥¢©®™°§«»‹›–—…‘’“”„•·\xa0µ²³×÷±¼½¾¿¡ºª';

/** What other code pages look like when they are read as this one. */
const FOREIGN = [
  // Cyrillic, Greek, Hebrew, Arabic and East Asian words have no ASCII letters in them.
  /[À-ÖØ-öø-ÿŒœ]{3}|(?<![a-zÀ-ÿ])[À-ÿ]{2}(?![a-zÀ-ÿ])/i,
  /[a-zß-ÿ][À-ÖØ-ÞŒ]/,
  // Mac, DOS and Central European letters turn into signs within words.
  /[a-zA-ZÀ-ÿ][€£¥¢©®™°§«»‹›…‘“”„•µ²³×÷±¼½¾¿¡ºª][a-zA-ZÀ-ÿ]/,
  /[£¥¢•³×÷±¼½¾ºª›»”][a-zA-ZÀ-ÿ]|[a-zÀ-ÿ][£¥¢•×÷±¼½¾¿¡„‘µ]|[a-ln-zÀ-ÿ]³/,
  // Letters where no Western language has them: the Czech ě, the Hungarian ő, the Romanian ă.
  /ì[a-z]|õ(?!e)|ã(?![oes]|\b)|(?<![a-zA-ZÀ-ÿ])[œŒ](?![iunds])/,
];

/** Node 20's TextDecoder takes this encoding for Latin-1, which has no euro sign and no curly quotes. */
export function decodeWindows1252(bytes: Buffer): string {
  return bytes
    .toString('latin1')
    .replace(/[\x80-\x9f]/g, (control) => UPPER_CONTROLS.charAt(control.charCodeAt(0) - 0x80));
}

/** Whether the bytes, read as Windows-1252, give text that a Western European could have typed. */
export function looksWestern(text: string, bytes: Buffer): boolean {
  const holdsUtf8 = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xf4][\x80-\xbf]{2}/.test(bytes.toString('latin1'));
  if (holdsUtf8 || FOREIGN.some((pattern) => pattern.test(text)) || !quotesPair(text)) return false;
  for (const [word] of text.matchAll(/[a-zA-ZÀ-ÖØ-öø-ÿŒœ]+|[^\0-\x7f]/g)) {
    const accented = [...word.toLowerCase().replace(/[a-z]/g, '')];
    const fits = (alphabet: string): boolean => accented.every((letter) => alphabet.includes(letter));
    if (!SIGNS.includes(word) && !ALPHABETS.some(fits)) return false;
  }
  return true;
}

// In Shift-JIS these bytes each start a character.
function quotesPair(text: string): boolean {
  const count = (marks: RegExp): number => text.match(marks)?.length ?? 0;
  const opened = count(/„/g) || count(/“/g);
  return opened * 2 === count(/[„“”]/g) && count(/‘/g) <= count(/’/g) && count(/‹/g) === count(/›/g);
}
