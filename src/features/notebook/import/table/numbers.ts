export type DecimalMark = '.' | ',';

const numberWith = (mark: string, groups: string): RegExp =>
  new RegExp(
    String.raw`^([-+−]?)(\d*|[1-9]\d{0,2}([${groups}])(?:\d{3}\3|(?:\d\d,)+(?<=^.?\d\d?,(?:\d\d,)+))*\d{3})(?:[${mark}](\d+))?([eE][-+]?\d+)?$`,
  );

const SPACES = " \u00a0\u202f\u2009'’";
const NUMBER: Record<DecimalMark, RegExp> = { '.': numberWith('.', `,${SPACES}`), ',': numberWith(',', `.${SPACES}`) };

export interface WrittenNumber {
  /** As SQL writes it. */
  plain: string;
  /** It is whole, and within 64 bits. */
  isInteger: boolean;
  /** A float keeps all its digits. */
  isExactFloat: boolean;
  /** It is more likely a code than a quantity: 007, +4420, 23E10. */
  isCode: boolean;
}

const significant = (digits: string): string => digits.replace(/e.*|\D/gi, '').replace(/^0+/, '');

function isExactFloat(plain: string): boolean {
  const digits = significant(plain);
  const value = Number(plain);
  if (digits === '' || digits.length > 100 || !Number.isFinite(value)) return digits === '';
  const isSame = (written: string): boolean => significant(written).padEnd(digits.length, '0') === digits;
  return isSame(value.toExponential()) || isSame(value.toExponential(digits.length - 1));
}

/** Reads 1234.5, 1,234.5 and 1 234.5, or with the other mark 1234,5 and 1.234,5. */
export function readNumber(text: string, mark: DecimalMark): WrittenNumber | undefined {
  const [, sign = '', grouped = '', separator, fraction, exponent = ''] = NUMBER[mark].exec(text) ?? [];
  if (grouped === '' && fraction === undefined) return undefined;
  const whole = separator ? grouped.replaceAll(separator, '') : grouped;
  const plain = `${sign === '' || sign === '+' ? '' : '-'}${whole}${fraction ? `.${fraction}` : ''}${exponent}`;
  const isWhole = !fraction && !exponent;
  return {
    plain,
    isInteger: isWhole && whole.length < 40 && BigInt.asIntN(64, BigInt(plain)) === BigInt(plain),
    isExactFloat: isWhole ? Number.isSafeInteger(Number(plain)) : isExactFloat(plain),
    isCode: /^0\d/.test(whole) || (isWhole && sign === '+') || /^\d{2,}e\d+$/i.test(text),
  };
}
