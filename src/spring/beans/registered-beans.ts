import { stringOf, typeOf } from '../../jvm/bodies/resolve';
import { typesCreatedIn, type Usage } from '../../jvm/bodies/usages';
import { simpleName } from '../../jvm/symbols/names';
import type { Call, ClassType, CodeFile, JvmType, TypeSymbol } from '../../jvm/symbols/symbols';
import { OBJECT, ownType, rawType } from '../../jvm/symbols/types';
import { BEAN_SCANNER, MAKES_PRIMARY, PRIMARY, STARTERS } from '../../libraries/spring/framework';
import type { Location } from '../../plan/outcome';
import { groupBy, unique } from '../../support/collections';
import type { Codebase } from '../project/codebase';
import { callsThat } from '../project/library-calls';
import { type Bean, makeBean } from './bean';
import { openQuestion } from './conditions';
import { componentScans } from './scans';

/** What a registering call takes besides the bean: its name, its definition and the like. */
const NO_BEAN = /^java\.lang\.|^java\.util\.function\.|BeanDefinition\w*$/;

/** The calls that register beans, by their files. */
export function registrations(codebase: Codebase): Map<CodeFile, Usage<Call>[]> {
  const calls = callsThat(codebase, 'registersBeans').filter((call) => !codebase.isTest(call));
  return groupBy(calls, ({ file }) => file);
}

/** The beans that the project's own code may register, as far as it shows their classes or names. */
export function registeredBeans(codebase: Codebase): Bean[] {
  const byCalls = [...codebase.once(registrations)].flatMap(([file, calls]) => {
    const locate = (): Location => file.locate(calls[0]!.offset);
    const mayBePrimary = [...MAKES_PRIMARY, 'primary', simpleName(PRIMARY), 'registerResolvableDependency'].some(
      (word) => file.mentions(word),
    );
    const parts = { path: file.path, mayBePrimary };
    const used = typesUsedIn(codebase, file).filter((type) => !calls.some(({ body }) => body.owner === type));
    const handed = calls
      .flatMap((call) => typesHandedTo(codebase, call))
      .filter(({ declaration }) => !used.includes(declaration!));
    const namesAlone = calls.flatMap((call) =>
      typesHandedTo(codebase, call).length > 0 ? [] : (stringOf(codebase.program, call.node?.arguments[0]) ?? []),
    );
    return [
      ...used.map((type) => possibleBeanOf(type, locate, { ...parts, classes: type.isConcrete ? [type] : [] })),
      ...handed.map((type) => possibleBean(type.name, { ...parts, locate, type, mayBeSubtype: true })),
      ...namesAlone.map((name) =>
        possibleBean(name, { ...parts, locate, type: OBJECT, mayBeSubtype: true, names: [name], namesAreKnown: true }),
      ),
    ];
  });
  const selected = selectors(codebase).flatMap((selector) =>
    typesUsedIn(codebase, selector.file)
      .filter((type) => type.isConcrete && isNamedBy(selector, type))
      .map((type) =>
        possibleBeanOf(type, () => selector.location, {
          path: selector.file.path,
          classes: [],
          mayBePrimary: type.file.mentions(simpleName(PRIMARY)),
        }),
      ),
  );
  return [...byCalls, ...selected];
}

/** The classes that code may hand to a container as it starts it. They need no annotation to become beans. */
export function startingClasses(codebase: Codebase): TypeSymbol[] {
  const { program } = codebase;
  const files = unique(STARTERS.flatMap((word) => program.filesMentioning(word))).filter(
    (file) => !codebase.isTest({ file }),
  );
  return files
    .flatMap((file) =>
      file.outline.uses.flatMap(({ kind, name, offset }) =>
        kind === 'class-literal' ? (program.source(file).resolveAt(name, offset).declaration ?? []) : [],
      ),
    )
    .filter(({ isConcrete }) => isConcrete);
}

/** Whether code or a scan's filter registers classes without naming them. */
export function registersUnknownClasses(codebase: Codebase): boolean {
  const calls = [...codebase.once(registrations).values()].flat();
  return (
    calls.some((call) => typesHandedTo(codebase, call).length === 0) ||
    selectors(codebase).some(
      (selector) => !typesUsedIn(codebase, selector.file).some((type) => isNamedBy(selector, type)),
    ) ||
    codebase.once(componentScans).some(({ includesUnknown }) => includesUnknown) ||
    codebase.program.filesMentioning(BEAN_SCANNER).some((file) => !codebase.isTest({ file }))
  );
}

export function possibleBeanOf(type: TypeSymbol, locate: () => Location, parts: Partial<Bean>): Bean {
  return possibleBean(type.fullName, { type: ownType(type), path: type.file.path, locate, ...parts });
}

function possibleBean(label: string, parts: Partial<Bean> & Pick<Bean, 'type' | 'path'>): Bean {
  const id = `${label} from ${parts.path}`;
  const conditions = [openQuestion(`${simpleName(label)} is registered`, id)];
  return makeBean({ id, origin: 'possible', names: [], namesAreKnown: false, conditions, ...parts });
}

function typesUsedIn({ program }: Codebase, file: CodeFile): TypeSymbol[] {
  const types = file.outline.uses.flatMap(
    ({ name, offset }) => program.source(file).resolveAt(name, offset).declaration ?? [],
  );
  return unique(types).filter(({ kind }) => kind !== 'annotation');
}

/** The types of the call's arguments, and the classes that its method names. */
function typesHandedTo({ program }: Codebase, { body, node }: Usage<Call>): ClassType[] {
  const types: (JvmType | undefined)[] = [
    ...(node?.arguments.map((argument) => typeOf(program, argument)) ?? []),
    ...body.nodes.map((one) => (one.kind === 'class-literal' ? one.type : undefined)),
    ...typesCreatedIn(program, body).flatMap((type) => (type.declaration ? rawType(type) : [])),
  ];
  const isBean = (type: ClassType): boolean => !NO_BEAN.test(type.name) && program.classOf(type)?.kind !== 'annotation';
  return types.filter((type) => type?.kind === 'class').filter(isBean);
}

function selectors(codebase: Codebase): TypeSymbol[] {
  const { program, hierarchy } = codebase;
  const files = ['ImportSelector', 'DeferredImportSelector'].flatMap((name) => program.filesExtending(name));
  return program
    .typesIn(files.filter((file) => !codebase.isTest({ file })))
    .filter((type) => hierarchy.libraryAncestorNames(ownType(type)).some((name) => name.endsWith('ImportSelector')));
}

function isNamedBy(selector: TypeSymbol, type: TypeSymbol): boolean {
  return selector.file.outline.uses.some(
    ({ kind, name, offset }) =>
      kind !== 'new' && simpleName(name) === type.name && selector.start <= offset && offset < selector.end,
  );
}
