/// <reference lib="dom" />
import { decodeText } from '../../../../core/encoding.ts';
import { siteHas } from '../../../../core/this-site.ts';
import { ENGINES } from '../../../../engine/engines.ts';
import { receive } from '../../../../runtime/downloads/fetch-whole.ts';
import { href } from '../../../../runtime/downloads/href.ts';
import { claimsToBeProgressFile } from '../../../progress/progress-file.ts';
import { homeworkStore } from '../../../progress/saved-homework.ts';
import { siteHost } from '../../../site/site-host.ts';
import { ExportWork } from '../../../progress/views/ExportWork.tsx';
import { MAX_HOMEWORK_BYTES, readStudentFile, TOO_LARGE } from '../model/homework-file.ts';
import type { IssuedHomework } from '../model/homework.ts';
import type { Surroundings } from './homework-host.ts';
import { hostedFile, unpackHomework } from './homework-link.ts';
import { carryCorrected, workOn } from './homework-work.ts';
import { keptHomeworks, type ListedHomework } from './kept-homeworks.ts';
import { isSameHomework, workKeysOf } from './work-keys.ts';
import { pickedText } from '../../../../widgets/forms/picked-text.ts';

export interface OpenHomework {
  homework: IssuedHomework;
  text: string;
  listed: ListedHomework;
  around: Surroundings;
  /** False where storage is blocked or full. */
  isKept: boolean;
  /** The site did not give its file, so this is the copy from an earlier visit. */
  isStandIn?: boolean;
  /** An edition of the same homework that was first opened after this one. */
  later?: ListedHomework;
}

/** A `fault` is for the student. */
export type Opening = OpenHomework | { fault: string };

export const listedHomeworks = (): Promise<ListedHomework[]> => keptHomeworks.list().catch(() => []);

/** `subject` begins a sentence about the text, as in "The file a.json". */
async function openText(text: string, subject: string, hosted?: ListedHomework['hosted']): Promise<Opening> {
  const read = readStudentFile(text);
  if ('fault' in read) {
    return {
      fault: claimsToBeProgressFile(text)
        ? `${subject} holds a student’s answers, not the questions. Open the file that your instructor gave you, such as student.json.`
        : `${subject} ${read.fault}.`,
    };
  }
  const { homework } = read;
  const absent = homework.questions.find(({ exercise }) => !siteHas(exercise.engine));
  if (absent)
    return {
      fault: `This homework needs ${ENGINES[absent.exercise.engine].title}, which this site does not have. Ask your instructor where to open it.`,
    };
  const { id, edition, title, due } = homework;
  const name = `${id}.${edition}`;
  const keys = workKeysOf(homework);
  const workKeys = [...keys.values()];
  const all = await listedHomeworks();
  const known = all.find((other) => other.name === name);
  const openedAt = known?.openedAt ?? new Date().toISOString();
  const listed = { name, title, edition, due, workKeys, openedAt, hosted: hosted ?? known?.hosted };
  const isKept = await keptHomeworks.put(listed, text).then(
    () => true,
    () => false,
  );
  carryCorrected(
    homeworkStore,
    workKeys,
    all.map((other) => other.workKeys),
  );
  const later = all.find((other) => other.openedAt > openedAt && isSameHomework(workKeys, other.workKeys));
  const around = { ...siteHost, work: workOn(homeworkStore, keys), ExportWork };
  // The site has just given this file, so no other is later.
  return { homework, text, listed, around, isKept, later: hosted ? undefined : later };
}

export async function openFile(file: File): Promise<Opening> {
  const subject = `The file ${file.name}`;
  if (file.size > MAX_HOMEWORK_BYTES) return { fault: `${subject} ${TOO_LARGE}.` };
  const read = await pickedText(file);
  return 'fault' in read ? { fault: `${subject} ${read.fault}.` } : openText(read.text, subject);
}

export async function openKept(name: string): Promise<Opening> {
  const text = await keptHomeworks.text(name).catch(() => undefined);
  if (text !== undefined) return openText(text, 'The saved copy of this homework');
  return {
    fault:
      'This address names a homework that is not saved in this browser. Open the file or the link that your instructor gave you.',
  };
}

export async function openPacked(packed: string): Promise<Opening> {
  const unpacked = await unpackHomework(packed);
  return 'fault' in unpacked ? unpacked : openText(unpacked.text, 'What this link holds');
}

async function download(url: URL, subject: string): Promise<Opening> {
  const limit = new AbortController();
  const onBytes = (count: number): void => void (count > MAX_HOMEWORK_BYTES && limit.abort());
  try {
    // This mode also refuses a redirect to another host.
    const response = await receive(url.href, { mode: 'same-origin', cache: 'no-cache', signal: limit.signal, onBytes });
    if (!response.ok)
      return { fault: `${subject} could not be loaded: the site answered ${response.status}. Check the link.` };
    const text = decodeText(new Uint8Array(await response.arrayBuffer()));
    return await openText(text, subject, { url: url.href, fetchedAt: new Date().toISOString() });
  } catch {
    return {
      fault: limit.signal.aborted ? `${subject} ${TOO_LARGE}.` : `${subject} could not be loaded. Are you offline?`,
    };
  }
}

/** It is fetched each time, so that a correction arrives. */
export async function openHosted(file: string): Promise<Opening> {
  const url = hostedFile(file, new URL(href('/'), location.href));
  if (!url)
    return {
      fault:
        'This link names a file on another site, and Rowcraft loads nothing from other sites. Download the file, then open it here.',
    };
  const fresh = await download(url, `The file ${url.pathname}`);
  if (!('fault' in fresh)) return fresh;
  const timeOf = ({ hosted }: ListedHomework): string => hosted?.fetchedAt ?? '';
  const [copy] = (await listedHomeworks())
    .filter(({ hosted }) => hosted?.url === url.href)
    .sort((a, b) => timeOf(b).localeCompare(timeOf(a)));
  const kept = copy && (await openKept(copy.name));
  return kept && !('fault' in kept) ? { ...kept, isStandIn: true } : fresh;
}
