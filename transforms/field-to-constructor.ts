import { transformFor } from '../src/jscodeshift/transform';

export const parser = 'ts';

export default transformFor('field-to-constructor');
