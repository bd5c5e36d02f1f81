import { scopedStore } from './scoped-store.ts';

/** Answers to homework, apart from the work on the course. Its ids are made in `classroom/homework/student/`. */
export const homeworkStore = scopedStore('homework');
