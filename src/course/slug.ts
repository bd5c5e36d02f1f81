/** Lower-case words and numbers joined by hyphens: the form of a course's id, an exercise's id and a syllabus's name. */
export const SLUG = /^[a-z0-9]+(-[a-z0-9]+)*$/;
