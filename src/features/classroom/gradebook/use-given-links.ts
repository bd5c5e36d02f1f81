import { useEffect, useState } from 'preact/hooks';
import { assignmentsAt, type Addressed, type Weeks } from '../../../core/assignment-address.ts';
import type { Assignment } from '../../../core/assignment.ts';
import { isTexts } from '../../../core/json.ts';
import { KeptValue } from '../../progress/kept-value.ts';
import { ownStorage } from '../../progress/own-storage.ts';
import { useKept } from '../../progress/kept-assignments.ts';

const keptLinks = new KeptValue<string[]>(ownStorage, 'gradebook-links', [], isTexts);

export interface GivenLinks {
  /** One that was sound when it was given has a fault if its syllabus has gone since. */
  links: { link: string; found: Addressed }[];
  /** Undefined until the links have been read, so that no total is shown without them. */
  assignments?: Assignment[];
  /** What was wrong with the last link given. */
  fault?: string;
  areKept: boolean;
  /** False if it cannot be used. */
  add(link: string): Promise<boolean>;
  /** Without a link, removes all. */
  remove(link?: string): void;
}

/** The links that the instructor gave, by hand or in this page's address. */
export function useGivenLinks(weeks: Weeks): GivenLinks {
  const kept = useKept(keptLinks);
  const [links, setLinks] = useState<GivenLinks['links']>();
  const [fault, setFault] = useState<string>();
  useEffect(() => {
    let isCurrent = true;
    const read = kept.value.map(async (link) => ({ link, found: await assignmentsAt(link, weeks) }));
    void Promise.all(read).then((all) => isCurrent && setLinks(all));
    return () => void (isCurrent = false);
  }, [kept.value]);

  const add = async (link: string): Promise<boolean> => {
    const found = await assignmentsAt(link, weeks);
    setFault('fault' in found ? found.fault : undefined);
    // Two addresses can hold one assignment, as when the first lacks the site's name.
    const same = links?.find((other) => JSON.stringify(other.found) === JSON.stringify(found));
    if ('assignments' in found && !same) kept.update((all) => [...new Set([...all, link])]);
    return 'assignments' in found;
  };
  useEffect(() => {
    const follow = (): void => {
      if (!/^#v\d/.test(location.hash)) return;
      void add(location.hash);
      // A reload must not bring back a link that was removed.
      history.replaceState(history.state, '', location.pathname);
    };
    follow();
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);

  return {
    links: links ?? [],
    assignments: links?.flatMap(({ found }) => ('assignments' in found ? found.assignments : [])),
    fault,
    areKept: kept.saveProblem === undefined,
    add,
    remove(link) {
      setFault(undefined);
      kept.update((all) => all.filter((other) => link !== undefined && other !== link));
    },
  };
}
