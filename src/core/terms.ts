/** A page that a search may put first. */
interface Destination {
  url: string;
  title: string;
  description: string;
}

/** What `/data/terms.json` holds. */
export interface TermIndex {
  lessons: Destination[];
  /** The lessons for each `termKey`, best first, as places in `lessons`. */
  terms: Record<string, number[]>;
}

export const hasWords = (text: string): boolean => /[\p{L}\p{N}]/u.test(text);

/** Not a real word, but the same for a singular and its plural, and for -ise and -ize. */
const stem = (word: string): string =>
  word
    .replace(/^indices$/, 'index')
    .replace(/(?<=[iy])z/, 's')
    .replace(/(?<=...)[es]+$/, '')
    .replace(/y$/, 'i');

/** The same for each way to write a term: in any case, singular or plural, with a hyphen or a space. An operator stays as it is. */
export function termKey(term: string): string {
  const text = term.normalize('NFKC').replaceAll('`', '').trim().toLowerCase();
  if (!hasWords(text)) return text.replace(/\s/g, '');
  return (text.match(/[\p{L}\p{N}$+]+/gu) ?? []).map(stem).join(' ');
}

/** Words around a term that do not change what is looked for. */
const FILLER = /\b(what (is|are)|how to|an?|the|(in )?sql|operators?|clauses?|keywords?|statements?|functions?)\b/gi;

/** The lessons that introduce what was typed, best first. */
export function lessonsFor({ lessons, terms }: TermIndex, query: string): Destination[] {
  const bare = query.replace(FILLER, ' ');
  // "|| operator" asks about `||`, and not about operators.
  const readings = hasWords(bare) ? [query, bare] : [bare, query];
  // "first || last" also asks about `||`.
  const operators = /^\S+ +([^\p{L}\p{N}\s]{2,}) +\S+$/u.exec(query)?.slice(1) ?? [];
  const key = [...readings, ...operators].map(termKey).find((one) => Object.hasOwn(terms, one));
  return key ? (terms[key] ?? []).flatMap((place) => lessons[place] ?? []) : [];
}
