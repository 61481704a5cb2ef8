import { callsNamed } from '../../jvm/bodies/usages';
import { SETS_NAME_GENERATOR } from '../../libraries/spring/framework';
import type { Location } from '../../plan/outcome';
import type { Codebase } from '../project/codebase';
import { deployments, isIn } from './deployments';
import { scanAnnotations } from './scans';

function nameGenerators(codebase: Codebase): Location[] {
  const { setup } = codebase;
  const inCode = callsNamed(codebase.program, SETS_NAME_GENERATOR).map(({ file, offset }) => file.locate(offset));
  return [
    ...codebase
      .once(scanAnnotations)
      .flatMap(({ annotation }) => (annotation.attributes.has('nameGenerator') ? annotation.location : [])),
    ...setup.xml.componentScans.filter((scan) => scan.nameGenerator),
    ...inCode,
  ].filter(({ file }) => !setup.isTest(file));
}

/** Where an application that has this file replaces Spring's way of naming scanned classes. */
export function nameGeneratorFor(codebase: Codebase, path: string): Location | undefined {
  return codebase
    .once(nameGenerators)
    .find(({ file }) =>
      codebase.once(deployments).some((one) => isIn(codebase, one, path) && isIn(codebase, one, file)),
    );
}
