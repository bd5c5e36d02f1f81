const UNITS =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen'.split(
    ' ',
  );
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');
const SCALES = [
  ['thousand', 1000],
  ['hundred', 100],
] as const;

/** A whole number in English words, such as "one hundred and sixty-eight". NaN if it is none. */
function spelled(words: string[]): number {
  for (const [name, scale] of SCALES) {
    const at = words.indexOf(name);
    if (at < 0) continue;
    const times = at === 1 && words[0] === 'a' ? 1 : spelled(words.slice(0, at));
    const rest = at === words.length - 1 ? 0 : spelled(words.slice(words[at + 1] === 'and' ? at + 2 : at + 1));
    return times < scale && rest < scale ? times * scale + rest : NaN;
  }
  const [first = '', second, ...more] = words;
  if (second === undefined && UNITS.includes(first)) return UNITS.indexOf(first);
  const ones = second === undefined ? 0 : UNITS.slice(1, 10).indexOf(second) + 1 || NaN;
  return TENS.includes(first) && more.length === 0 ? (TENS.indexOf(first) + 2) * 10 + ones : NaN;
}

const MAX_WORDS = 12;

/** A number as people write one, in lower case. In a count, a full stop before three digits can only group them. */
export function typedNumber(text: string, isCount: boolean): bigint | number | undefined {
  const words = text.split(/[ -]/);
  const named = words.length > MAX_WORDS ? NaN : spelled(words);
  if (!Number.isNaN(named)) return BigInt(named);
  const signed = text.replace(/^(−|minus )/, '-');
  const isGrouped = /^[-+]?[1-9]\d{0,2}([, '’_]\d{3})+(\.\d+)?$/.test(signed);
  const digits =
    isCount && /^[1-9]\d{0,2}(\.\d{3})+$/.test(signed)
      ? signed.replaceAll('.', '')
      : isGrouped
        ? signed.replace(/[, '’_]/g, '')
        : signed.replace(',', '.');
  if (/^[-+]?\d+$/.test(digits)) return BigInt(digits);
  return /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/.test(digits) ? Number(digits) : undefined;
}
