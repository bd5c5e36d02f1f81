import { EDIT_PREFIX } from '../../../core/assignment-address.ts';
import { href } from '../../../runtime/downloads/href.ts';

export const BUILDER_ID = 'builder';

export const assignmentHref = (packed: string): string => href(`/syllabus/assignment/#${packed}`);
export const editingHref = (packed: string): string => href(`/syllabus/${EDIT_PREFIX}${packed}`);
export const gradingHref = (packed: string): string => href(`/syllabus/gradebook/#${packed}`);
