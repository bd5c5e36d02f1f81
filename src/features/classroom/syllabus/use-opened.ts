import { useEffect, useState } from 'preact/hooks';
import { unpackAssignment, type Opened } from '../../../core/assignment.ts';

/** The assignments that some packed links hold. */
export function useOpened(links: string[]): Opened[] {
  const [opened, setOpened] = useState<Opened[]>([]);
  useEffect(() => {
    let isCurrent = true;
    void Promise.all(links.map(unpackAssignment)).then((all) => {
      if (isCurrent) setOpened(all.filter((one) => 'assignment' in one));
    });
    return () => void (isCurrent = false);
  }, [links]);
  return opened;
}
