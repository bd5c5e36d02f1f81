import { isBlank, type AssignmentDrafts } from '../../core/assignment-draft.ts';
import { versionOf } from '../../core/assignment-version.ts';
import { packAssignment, type Assignment } from '../../core/assignment.ts';
import type { KeptValue } from './kept-value.ts';
import type { ProgressFile } from './progress-file.ts';

export interface KeptAssignments {
  opened: KeptValue<string[]>;
  drafts: KeptValue<AssignmentDrafts>;
}

type Exported = Pick<ProgressFile, 'openedAssignments' | 'draftedAssignments'>;

const written = ({ current, setAside }: AssignmentDrafts): Assignment[] =>
  [current, setAside].filter((draft): draft is Assignment => draft !== undefined && !isBlank(draft));

export function exportAssignments({ opened, drafts }: KeptAssignments): Exported {
  const [links, drafted] = [opened.read(), written(drafts.read())];
  return {
    openedAssignments: links.length > 0 ? links : undefined,
    draftedAssignments: drafted.length > 0 ? drafted : undefined,
  };
}

export interface AssignmentsImported {
  /** Added to the list of opened assignments. */
  listed: number;
  /** Added to the builder. */
  drafted: number;
  isSaved: boolean;
}

/** The builder holds two drafts. One that finds no place there joins the opened assignments, as a link. */
export async function importAssignments(
  { opened, drafts }: KeptAssignments,
  { openedAssignments = [], draftedAssignments = [] }: Exported,
): Promise<AssignmentsImported> {
  const ours = written(drafts.read());
  const known = new Set(ours.map(versionOf));
  const theirs = draftedAssignments.filter((draft) => !isBlank(draft) && !known.has(versionOf(draft)));
  const [current, setAside, ...rest] = [...ours, ...theirs];
  const drafted = theirs.length - rest.length;
  // What an earlier import could not save looks as if it were here already, so it is tried again.
  if (current && (drafted > 0 || !drafts.isSaved)) drafts.update(() => ({ current, setAside }));
  const links = new Set([...openedAssignments, ...(await Promise.all(rest.map(packAssignment)))]);
  for (const link of opened.read()) links.delete(link);
  if (links.size > 0 || !opened.isSaved) opened.update((all) => [...all, ...links]);
  return { listed: links.size, drafted, isSaved: opened.isSaved && drafts.isSaved };
}
