// `retriedImport` needs a script that keeps its export's name, which one that other scripts share does not.
export { exportFile } from './export-file.ts';
