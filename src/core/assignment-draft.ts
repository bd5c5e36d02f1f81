import { versionOf } from './assignment-version.ts';
import { isAssignment, NO_ASSIGNMENT, type Assignment } from './assignment.ts';
import { lessonsIn, type Contents } from './contents.ts';
import { isRecord } from './json.ts';
import type { Selection } from './syllabus.ts';

/** The assignment being built, and the one that it replaced, so that it can be brought back. */
export interface AssignmentDrafts {
  current: Assignment;
  setAside?: Assignment;
}

export const isAssignmentDrafts = (value: unknown): value is AssignmentDrafts =>
  isRecord(value) && isAssignment(value.current) && (value.setAside === undefined || isAssignment(value.setAside));

export const isBlank = (assignment: Assignment): boolean => versionOf(assignment) === versionOf(NO_ASSIGNMENT);

export function replacedBy({ current, setAside }: AssignmentDrafts, next: Assignment): AssignmentDrafts {
  const differs = (other: Assignment | undefined): other is Assignment =>
    other !== undefined && !isBlank(other) && versionOf(other) !== versionOf(next);
  return { current: next, setAside: [current, setAside].find(differs) };
}

/** Adds to a selection, which stays in the course's order. What the course lacks is kept, and comes last. */
export function including(contents: Contents, selection: Selection, added: Selection): Selection {
  const lessons = lessonsIn(contents);
  const ordered = (all: string[], chosen: string[]): string[] => [
    ...new Set([...all.filter((name) => chosen.includes(name)), ...chosen]),
  ];
  return {
    lessons: ordered(
      lessons.map(({ url }) => url),
      [...selection.lessons, ...added.lessons],
    ),
    exercises: ordered(
      lessons.flatMap(({ exercises }) => exercises.map(({ id }) => id)),
      [...selection.exercises, ...added.exercises],
    ),
  };
}
