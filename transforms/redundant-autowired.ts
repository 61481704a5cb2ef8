import { transformFor } from '../src/jscodeshift/transform';

export const parser = 'ts';

export default transformFor('redundant-autowired');
