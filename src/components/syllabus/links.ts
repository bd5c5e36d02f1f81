import { href } from '../site/href.ts';

export const BUILDER_ID = 'builder';
export const EDIT_PREFIX = '#edit=';

export const assignmentHref = (packed: string): string => href(`/syllabus/assignment/#${packed}`);
export const editingHref = (packed: string): string => href(`/syllabus/${EDIT_PREFIX}${packed}`);
