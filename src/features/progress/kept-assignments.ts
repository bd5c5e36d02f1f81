import { useLayoutEffect, useState } from 'preact/hooks';
import { isAssignmentDrafts, type AssignmentDrafts } from '../../core/assignment-draft.ts';
import { NO_ASSIGNMENT } from '../../core/assignment.ts';
import { isTexts } from '../../core/json.ts';
import type { SaveProblem } from '../../core/progress.ts';
import { KeptValue } from './kept-value.ts';
import { otherTabs, ownStorage } from './own-storage.ts';

/** Packed as in their links, the latest first. */
export const openedAssignments = new KeptValue<string[]>(ownStorage, 'assignments', [], isTexts);
export const assignmentDrafts = new KeptValue<AssignmentDrafts>(
  ownStorage,
  'assignment-draft',
  { current: NO_ASSIGNMENT },
  isAssignmentDrafts,
);
export const keptAssignments = { opened: openedAssignments, drafts: assignmentDrafts };
export const handInName = new KeptValue(ownStorage, 'hand-in-name', '', (value) => typeof value === 'string');

export interface Kept<T> {
  value: T;
  saveProblem?: SaveProblem;
  update(change: (value: T) => T): void;
}

/** It follows changes made in other tabs. The first render has the initial value, as it must match the server's. */
export function useKept<T>(kept: KeptValue<T>): Kept<T> {
  const [state, setState] = useState<Omit<Kept<T>, 'update'>>({ value: kept.initial });
  useLayoutEffect(() => {
    const load = (): void => setState(({ saveProblem }) => ({ value: kept.read(), saveProblem }));
    load();
    return otherTabs.subscribe(load);
  }, [kept]);
  const update = (change: (value: T) => T): void => {
    const saveProblem = kept.update(change);
    setState({ value: kept.read(), saveProblem });
  };
  return { ...state, update };
}
