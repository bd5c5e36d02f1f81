import { isDueDate } from './due-date.ts';
import { isRecord, isTexts, parseJson } from './json.ts';
import { packText, unpackText } from './packed-text.ts';
import type { Selection } from './syllabus.ts';

/** Raise it when an older release would misread a link, and keep reading the old links. */
const LINK_VERSION = 1;

/** Anyone can make one, so its title and note are only ever shown as text. */
export interface Assignment extends Selection {
  title: string;
  note: string;
  due?: string;
  /** When it was last changed, in ISO 8601. */
  edited?: string;
}

export const NO_ASSIGNMENT: Assignment = { title: '', note: '', lessons: [], exercises: [] };

export const titleOf = ({ title }: Assignment): string => title.trim() || 'Untitled assignment';

export const isAssignment = (value: unknown): value is Assignment =>
  isRecord(value) &&
  typeof value.title === 'string' &&
  typeof value.note === 'string' &&
  (value.due === undefined || isDueDate(value.due)) &&
  (value.edited === undefined || typeof value.edited === 'string') &&
  isTexts(value.lessons) &&
  isTexts(value.exercises);

/** What follows the # of its link. The version is outside the packing, so that the packing can change too. */
export const packAssignment = async (assignment: Assignment): Promise<string> =>
  `v${LINK_VERSION}.${await packText(JSON.stringify(assignment))}`;

export interface Opened {
  assignment: Assignment;
  /** As it was given, less any stray punctuation. */
  packed: string;
}

/** A `fault` is for the reader: the cause, then what to do. */
export type Unpacked = Opened | { fault: string };

const ASK_AGAIN = 'Copy the whole link into the address bar, or ask for it again.';

export async function unpackAssignment(text: string): Promise<Unpacked> {
  // A link pasted from a sentence often ends with its full stop or closing parenthesis.
  const packed = text.replace(/(?:[.,;:!?)\]>'"]|%20|%22|%3E){1,9}$/, '');
  if (packed === '') return { fault: `This link holds no assignment: the part after # is missing. ${ASK_AGAIN}` };
  const [, version, body = ''] = /^v(\d{1,6})(?:\.(.*))?$/.exec(packed) ?? [];
  if (Number(version) > LINK_VERSION)
    return {
      fault: `This link was made by a newer release of Rowcraft: its format is version ${version}, and this copy reads ${LINK_VERSION}. Reload the page, or open the link on the site where it was made.`,
    };
  if (Number(version) !== LINK_VERSION)
    return {
      fault: `This is not an assignment link: the part after # should start with v${LINK_VERSION}. ${ASK_AGAIN}`,
    };
  const unpacked = await unpackText(body);
  if (unpacked === undefined)
    return { fault: `This link was cut short or altered, as can happen in an email or a chat. ${ASK_AGAIN}` };
  const json = parseJson(unpacked);
  if (!isAssignment(json))
    return { fault: 'This link is damaged: what it holds is not an assignment. Ask for it again.' };
  const { title, note, due, edited, lessons, exercises } = json;
  return {
    packed,
    assignment: { title, note, due, edited, lessons: [...new Set(lessons)], exercises: [...new Set(exercises)] },
  };
}
