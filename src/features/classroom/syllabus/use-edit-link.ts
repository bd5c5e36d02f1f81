import { useEffect, useState } from 'preact/hooks';
import { EDIT_PREFIX } from '../../../core/assignment-address.ts';
import { unpackAssignment, type Assignment } from '../../../core/assignment.ts';
import { BUILDER_ID } from './links.ts';

/** Hands over the assignment that the address asks to edit. Returns what was wrong with it, if anything. */
export function useEditLink(onOpen: (assignment: Assignment) => void): string | undefined {
  const [fault, setFault] = useState<string>();
  useEffect(() => {
    const follow = async (): Promise<void> => {
      if (!location.hash.startsWith(EDIT_PREFIX)) return;
      const unpacked = await unpackAssignment(location.hash.slice(EDIT_PREFIX.length));
      if ('assignment' in unpacked) onOpen(unpacked.assignment);
      setFault('fault' in unpacked ? unpacked.fault : undefined);
      // This scrolls to the builder, and keeps a reload from undoing the edits that follow.
      location.replace(`#${BUILDER_ID}`);
    };
    void follow();
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);
  return fault;
}
