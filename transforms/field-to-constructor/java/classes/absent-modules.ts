import { basename } from 'node:path/posix';
import type { TypeSymbol } from '../../../../src/jvm/symbols/symbols';
import type { Codebase } from '../../../../src/spring/project/codebase';
import { obstacle, type Obstacle } from '../../../../src/spring/safety/obstacle';

/** A module that the build lists and the disk lacks may use the class, unless the class's own module depends on it. */
export function absentModuleObstacle({ setup }: Codebase, type: TypeSymbol): Obstacle | undefined {
  const { libraries } = setup.build.moduleOf(type.file.path);
  const isUsed = (folder: string): boolean => [...libraries].some((id) => id.endsWith(`:${basename(folder)}`));
  const absent = setup.build.absentModules.find(({ folder }) => !isUsed(folder));
  return (
    absent &&
    obstacle(
      'absent-module',
      `The module ${absent.folder} is not there, and its code may extend or create ${type.name}.`,
      {
        file: absent.listedIn,
        line: 1,
      },
    )
  );
}
