import { RECORD_OPTIONS, type RecordOptions } from '../../src/commands/options/record';
import type { CommandSpec } from '../command-spec';

export const record: CommandSpec<RecordOptions> = {
  summary: 'Save which bean each field holds in a real run',
  formats: ['text', 'json'],
  own: RECORD_OPTIONS,
  shared: {},
  examples: [
    ['record --run "mvn test" --out beans.json', 'Record the contexts of the tests'],
    ['record --run "java -jar app.jar" --until-started --out beans.json', 'Record a server'],
  ],
};
