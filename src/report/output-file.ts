export { isVacant, writeOutputFile } from '../workspace/output-file';
