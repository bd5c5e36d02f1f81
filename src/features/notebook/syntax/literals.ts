export type Scalar = null | boolean | bigint | number | string;

/** A list or a tuple is for substitution, as in `IN {ids}`. */
export type Literal = Scalar | Scalar[];

const WORDS = new Map<string, Scalar>([
  ['none', null],
  ['null', null],
  ['true', true],
  ['false', false],
]);
const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r', '\n': '', '\\': '\\', "'": "'", '"': '"' };

/** The source of a pattern for a Python string, without its prefix. */
export const QUOTED = String.raw`"""(?:\\[^]|[^\\])*?"""|'''(?:\\[^]|[^\\])*?'''|"(?:\\[^]|[^\\"\n])*"|'(?:\\[^]|[^\\'\n])*'`;
const PIECE = new RegExp(String.raw`#.*|[ru]?(?:${QUOTED})|[-+.\w]+|\S`, 'gi');
const STRING = new RegExp(`^([ru]?)(${QUOTED})$`, 'i');

function readString(piece: string): string | undefined {
  const [, prefix, quoted] = STRING.exec(piece) ?? [];
  if (quoted === undefined) return undefined;
  const inside = /^(?:"""|''')/.test(quoted) ? quoted.slice(3, -3) : quoted.slice(1, -1);
  if (prefix?.toLowerCase() === 'r') return inside;
  return inside.replace(/\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|[^])/g, (whole, escape: string) =>
    escape.length > 1 ? String.fromCharCode(parseInt(escape.slice(1), 16)) : (ESCAPES[escape] ?? whole),
  );
}

function readScalar(pieces: readonly string[]): Scalar | undefined {
  const [piece] = pieces;
  if (piece === undefined) return undefined;
  const strings = pieces.map(readString);
  // Python joins strings that stand side by side.
  if (!strings.includes(undefined)) return strings.join('');
  if (pieces.length > 1) return undefined;
  const digits = piece.replace(/(?<=\d)_(?=\d)/g, '');
  // 007 is an error in Python, and as a number it would lose its zeros.
  if (/^[-+]?\d+$/.test(digits)) return /^[-+]?0+[1-9]/.test(digits) ? undefined : BigInt(digits);
  if (!/^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i.test(digits)) return WORDS.get(piece.toLowerCase());
  return Number.isFinite(Number(digits)) ? Number(digits) : undefined;
}

/** A Python literal, with any comment after it. Undefined for other text. */
export function readLiteral(text: string): Literal | undefined {
  const pieces = (text.match(PIECE) ?? []).filter((piece) => !piece.startsWith('#'));
  const ends = `${pieces[0]}${pieces.at(-1)}`;
  if (ends !== '()' && ends !== '[]') return readScalar(pieces);
  const groups: string[][] = [[]];
  for (const piece of pieces.slice(1, -1)) {
    if (piece === ',') groups.push([]);
    else groups.at(-1)?.push(piece);
  }
  if (ends === '()' && groups.length === 1 && pieces.length > 2) return readScalar(pieces.slice(1, -1));
  if (groups.at(-1)?.length === 0) groups.pop();
  const items = groups.map(readScalar);
  return items.every((item) => item !== undefined) ? items : undefined;
}

/** What `readLiteral` reads back as the same value. */
export function literalText(value: Literal): string {
  if (Array.isArray(value)) return `[${value.map(literalText).join(', ')}]`;
  if (value === null) return 'None';
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (typeof value !== 'string')
    return typeof value === 'number' ? String(value).replace(/^-?\d+$/, '$&.0') : `${value}`;
  return `'${value.replace(/[\\']/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\r', '\\r')}'`;
}
