import { autowiredToResource } from '../../transforms/autowired-to-resource/codemod';
import { explicitBeanNames } from '../../transforms/explicit-bean-names/codemod';
import { fieldToConstructor } from '../../transforms/field-to-constructor/codemod';
import { mocksToConstructor } from '../../transforms/mocks-to-constructor/codemod';
import { qualifierToResource } from '../../transforms/qualifier-to-resource/codemod';
import { redundantAutowired } from '../../transforms/redundant-autowired/codemod';
import { resourceToQualifier } from '../../transforms/resource-to-qualifier/codemod';
import type { Phase, RegisteredCodemod } from '../plan/codemod';
import { DEFAULT_CODEMOD_OPTIONS, type PhaseName, type PhaseSpec } from '../plan/options';

/** The one list. Its order is that of the help and of the default plan. */
const LIST = [
  explicitBeanNames,
  fieldToConstructor,
  qualifierToResource,
  autowiredToResource,
  resourceToQualifier,
  mocksToConstructor,
  redundantAutowired,
];

export type BuiltInName = (typeof LIST)[number]['name'];

export const CODEMODS: readonly RegisteredCodemod[] = LIST;

export const PHASE_NAMES: readonly BuiltInName[] = LIST.map(({ name }) => name);

export const DEFAULT_PHASES = PHASE_NAMES.filter((_, index) => CODEMODS[index]!.byDefault);

/** A phase of a built-in codemod. By default it has the default options and may change every file. */
export function phaseOf(name: PhaseName, spec: Partial<PhaseSpec> = {}): Phase {
  const codemod = CODEMODS.find((one) => one.name === name)!;
  return { name, codemod, options: DEFAULT_CODEMOD_OPTIONS, canEdit: () => true, ...spec };
}
