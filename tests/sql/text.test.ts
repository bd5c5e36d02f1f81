import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cleanSql } from '../../src/sql/clean.ts';
import { quoteName, quoteText } from '../../src/sql/quote.ts';
import { codeTokens, tokenize, unquoted } from '../../src/sql/tokens/tokens.ts';

const SEEDED = { seed: 1, numRuns: 500 };
const AWKWARD = [
  ...`'"\`[]$-/*\\;.~ \n\0xEe1(‘’“”—–\u00a0\u200b\ufeff（\ud83d`,
  '--',
  '/*',
  '*/',
  '```',
  '$a$',
  'select ',
];
const anyText = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...AWKWARD), maxLength: 30, size: 'max' }),
);
const WORDS = `SELECT DISTINCT FROM WHERE GROUP ORDER PARTITION BY HAVING WINDOW LIMIT UNION ALL WITH RECURSIVE AS JOIN
  LEFT ON USING CASE END OVER FILTER BETWEEN AND OR NOT VALUES SET ROWS NULLS ( ( ) ) [ ] , . ; * = + 1 'a' "b" t w max`.split(
  /\s+/,
);
const soupOf = (words: string[]) =>
  fc.array(fc.constantFrom(...words), { maxLength: 40, size: 'max' }).map((parts) => parts.join(' '));

describe.each(['sqlite', 'postgres'] as const)('as %s', (dialect) => {
  test('the tokens of any text are the whole text, in order', () => {
    const property = fc.property(anyText, (text) => {
      const tokens = tokenize(text, dialect);
      expect(tokens.map((token) => token.text).join('')).toBe(text);
      for (const token of tokens) expect(token.text).toBe(text.slice(token.from, token.to) || null);
    });
    fc.assert(property, SEEDED);
  });

  test('quoted text is one token, which gives the text back', () => {
    const property = fc.property(anyText, fc.constantFrom(quoteText, quoteName), (text, quote) => {
      expect(codeTokens(quote(text), dialect).map(unquoted)).toEqual([text]);
    });
    fc.assert(property, SEEDED);
  });

  test('cleaning keeps the length of any text', () => {
    fc.assert(
      fc.property(anyText, (text) => cleanSql(text, dialect).length === text.length),
      SEEDED,
    );
  });

  test('cleaning never alters what is inside straight quotes', () => {
    const property = fc.property(anyText, anyText, (text, name) => {
      const item = `${quoteText(text)} AS ${quoteName(name)}`;
      expect(cleanSql(`SELECT\u00a0${item}, ‘a’`, dialect)).toBe(`SELECT ${item}, 'a'`);
    });
    fc.assert(property, SEEDED);
  });

  test('cleaning leaves plain SQL alone', () => {
    const plain = soupOf([
      ...WORDS,
      '~~~1',
      "x'0a'",
      "E'a'",
      'größe',
      '1e-3',
      '-- it’s\n',
      '/* “a” */',
      "'O’Neil'",
      '\t',
    ]);
    const property = fc.property(plain, (rest) => {
      expect(cleanSql(`SELECT ${rest}`, dialect)).toBe(`SELECT ${rest}`);
    });
    fc.assert(property, SEEDED);
  });
});
