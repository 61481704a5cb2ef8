export { identityOf } from '../commands/baseline';
