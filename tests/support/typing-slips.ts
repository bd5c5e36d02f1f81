import { codeTokens } from '../../src/sql/tokens/tokens.ts';

const isWord = ({ kind, text }) => kind === 'word' && text.length > 2;
const inside = (token, pick) => token.from + 1 + pick(token.text.length - 2);
const splice = (sql, from, length, text = '') => sql.slice(0, from) + text + sql.slice(from + length);

/** Each kind of slip: the tokens that it can happen to, and what it does. `pick(n)` chooses a number below n. */
const SLIPS = {
  swappedLetters: [isWord, (sql, token, pick, at = inside(token, pick)) => splice(sql, at, 2, sql[at + 1] + sql[at])],
  lostLetter: [isWord, (sql, token, pick) => splice(sql, inside(token, pick), 1)],
  doubledLetter: [isWord, (sql, token, pick, at = inside(token, pick)) => splice(sql, at, 0, sql[at])],
  wrongLetter: [isWord, (sql, token, pick) => splice(sql, inside(token, pick), 1, 'qwrtzk'[pick(6)])],
  spaceInWord: [isWord, (sql, token, pick) => splice(sql, inside(token, pick), 0, ' ')],
  lostSpace: [(token, sql) => isWord(token) && /^ \w/.test(sql.slice(token.to)), (sql, { to }) => splice(sql, to, 1)],
  lostComma: [({ key }) => key === ',', (sql, { from }) => splice(sql, from, 1)],
  extraComma: [isWord, (sql, { to }) => splice(sql, to, 0, ',')],
  lostParenthesis: [({ key }) => key === '(' || key === ')', (sql, { from }) => splice(sql, from, 1)],
  extraParenthesis: [({ key }) => key === '(' || key === ')', (sql, { from, key }) => splice(sql, from, 0, key)],
  lostQuote: [({ kind }) => kind === 'string', (sql, { from, to }, pick) => splice(sql, pick(2) ? from : to - 1, 1)],
  lostKeyword: [({ text }) => /^[A-Z]{2,}$/.test(text), (sql, { from, text }) => splice(sql, from, text.length)],
  doubledWord: [isWord, (sql, { from, text }) => splice(sql, from, 0, `${text} `)],
  earlySemicolon: [
    ({ key }) => /^(FROM|WHERE|GROUP|ORDER)$/.test(key),
    (sql, { from }) => splice(sql, from - 1, 0, ';'),
  ],
};

/** The text with one slip of the finger, which may still run. */
export function withSlip(sql, dialect, pick) {
  const tokens = codeTokens(sql, dialect);
  const possible = Object.values(SLIPS)
    .map(([fits, slip]) => ({ slip, places: tokens.filter((token) => fits(token, sql)) }))
    .filter(({ places }) => places.length > 0);
  if (possible.length === 0) return sql;
  const { slip, places } = possible[pick(possible.length)];
  return slip(sql, places[pick(places.length)], pick);
}

export function seededPick(seed) {
  let state = seed;
  return (count) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % count;
  };
}
