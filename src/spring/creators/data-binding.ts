import { named } from '../../jvm/symbols/annotations';
import { hasModifier, instanceFields, methodsNamedIn } from '../../jvm/symbols/declared';
import type {
  Annotation,
  ClassType,
  CodeFile,
  FieldSymbol,
  JvmType,
  MethodSymbol,
  ParameterSymbol,
  TypeSymbol,
  VariableSymbol,
} from '../../jvm/symbols/symbols';
import type { SourceFile } from '../../jvm/symbols/program';
import { declarationOf, nameOfType, ownType, partsOf, shortType, substitute } from '../../jvm/symbols/types';
import { CONFIGURATION_PROPERTIES } from '../../libraries/spring/boot';
import { BEAN, LOOKUP } from '../../libraries/spring/framework';
import type { Location } from '../../plan/outcome';
import { cached, firstOf } from '../../support/collections';
import { capitalize } from '../../support/identifiers';
import { plainAssignment } from '../../jvm/bodies/statements';
import { expectedTypes } from '../../jvm/bodies/expected-type';
import { constructorsOf } from '../points/constructors';
import { LombokClass } from '../points/lombok';
import { filesNaming } from '../project/type-users';
import { MARKERS, markersAmong } from '../points/members';
import { isQualifier } from '../points/qualifiers';
import type { Codebase } from '../project/codebase';
import { beansOfClass, foreignCreator } from '../safety/instantiators';
import { obstacle, type Obstacle } from '../safety/obstacle';
import { escapingMention } from './class-values';
import { isListed } from './listed';

/** Libraries create the types that they find in declarations: a request's body, a row, a nested property. */

interface Binding {
  /** Completes "A library may create it ...". */
  readonly how: string;
  readonly at: Location;
}

interface Declarations {
  readonly binding?: Binding;
  /** The classes that have it as plain data, so that whoever fills one of them creates it too. */
  readonly holders: readonly TypeSymbol[];
}

const declarationsByType = (): Map<TypeSymbol, Declarations> => new Map();

export function dataBindingObstacle(codebase: Codebase, type: TypeSymbol): Obstacle | undefined {
  const reached = new Set([type]);
  for (const at of reached) {
    const declared = cached(codebase.once(declarationsByType), at, () => declarationsOf(codebase, at));
    const binding = declared.binding ?? (at === type ? undefined : filledFromOutside(codebase, at));
    if (binding) {
      const what = at === type ? type.name : `${type.name} as a part of ${at.name},`;
      return obstacle('foreign-instantiation', `A library may create ${what} ${binding.how}.`, binding.at);
    }
    if (at === type || canBeBound(codebase, at)) for (const holder of declared.holders) reached.add(holder);
  }
  return undefined;
}

/** Whether Spring Boot calls the setters of the class's beans with properties. */
export function isBoundFromProperties(codebase: Codebase, type: TypeSymbol): boolean {
  return (
    [...codebase.hierarchy.lineage(type)].some((one) => named(codebase.annotationsOf(one), CONFIGURATION_PROPERTIES)) ||
    beansOfClass(codebase, type).some(({ factory }) => factory && named(factory.annotations, CONFIGURATION_PROPERTIES))
  );
}

function filledFromOutside(codebase: Codebase, holder: TypeSymbol): Binding | undefined {
  if (isBoundFromProperties(codebase, holder)) return { how: 'which is bound from properties', at: holder.location };
  if (isBean(codebase, holder) || codebase.isTest(holder)) return undefined;
  if (foreignCreator(codebase, holder)) return { how: 'which it creates too', at: holder.location };
  const use = escapingMention(codebase, holder);
  return use && { how: 'whose class it is handed', at: use.file.locate(use.offset) };
}

function isBean(codebase: Codebase, type: TypeSymbol): boolean {
  return beansOfClass(codebase, type).some(({ origin }) => origin !== 'possible');
}

function declarationsOf(codebase: Codebase, type: TypeSymbol): Declarations {
  const { program, hierarchy } = codebase;
  const has = (declared: JvmType): boolean => partsOf(declared).some((part) => declarationOf(part) === type);
  const holders: TypeSymbol[] = [];
  for (const user of program.typesIn(filesNaming(codebase, type))) {
    // A type argument stands for the variables in the declarations of the supertypes.
    const owners = user.supertypes.some((one) => one.arguments.some(has)) ? [...hierarchy.ancestry(user)] : [user];
    for (const owner of owners) {
      const view = owner === user ? undefined : hierarchy.viewAs(ownType(user), nameOfType(owner));
      const mentions = (declared: JvmType): boolean => has(view ? substitute(declared, view) : declared);
      // A look at the text spares resolving the many types that are plainly others.
      const holdsIt = (one: VariableSymbol): boolean =>
        (!!view || one.typeText.includes(type.name)) && mentions(one.type);
      const mayNameIt = ({ start, end, body }: MethodSymbol): boolean =>
        owner !== user || (user.file as SourceFile).text.slice(start, body?.start ?? end).includes(type.name);
      const variables = [...instanceFields(owner), ...owner.recordComponents].filter(holdsIt);
      const binding =
        asTypeArgument(
          codebase,
          user,
          owner.supertypes.filter((one) => one.arguments.some(mentions)),
        ) ??
        variables.map((variable) => asAnnotated(codebase, variable, variable.annotations)).find(Boolean) ??
        firstOf([...owner.methods, ...owner.constructors].filter(mayNameIt), (method) =>
          inSignature(codebase, method, holdsIt, mentions),
        );
      if (binding) return { binding, holders: [] };
      if (variables.some((variable) => isData(codebase, variable))) holders.push(...hierarchy.descendants(user));
    }
  }
  return { binding: asTypeToken(codebase, type, has), holders };
}

/** Whether a library that fills an object would know how to create this part of it. */
function canBeBound(codebase: Codebase, type: TypeSymbol): boolean {
  return constructorsOf(codebase, type).some(
    ({ parameters, written, annotations }) =>
      parameters.length === 0 ||
      !written ||
      annotations.length > 0 ||
      !written.body?.statements.some((one) => !plainAssignment(one)),
  );
}

/** Whether the variable is a property of its class, and not a dependency or its own private business. */
function isData(codebase: Codebase, variable: FieldSymbol | ParameterSymbol): boolean {
  const { owner, name, annotations } = variable;
  if (hasModifier(variable, 'transient') || markersAmong(annotations).length > 0) return false;
  if (hasModifier(variable, 'final') && isBean(codebase, owner)) return isBoundFromProperties(codebase, owner);
  if (variable.kind === 'parameter' || hasModifier(variable, 'public') || foreignCreator(codebase, owner)) return true;
  const lombok = new LombokClass(codebase, owner);
  const accessors = ['get', 'set'].flatMap((verb) => methodsNamedIn([owner], verb + capitalize(name)));
  return [...accessors, ...lombok.getterNames(variable), ...lombok.setterNames(variable)].length > 0;
}

/** One for which a library may create or fill what the declaration holds. */
export function bindingAnnotation(codebase: Codebase, annotations: readonly Annotation[]): Annotation | undefined {
  const mayBind = (annotation: Annotation): boolean =>
    !annotation.declaration &&
    !isListed(codebase, 'bindsNoData', annotation.type, annotation.file) &&
    !isQualifier(codebase, annotation);
  return annotations.find((annotation) =>
    annotation.declaration ? codebase.program.withMeta([annotation]).some(mayBind) : mayBind(annotation),
  );
}

function asAnnotated(
  codebase: Codebase,
  { name }: VariableSymbol,
  annotations: readonly Annotation[],
): Binding | undefined {
  if (markersAmong(annotations).length > 0) return undefined;
  const annotation = bindingAnnotation(codebase, annotations);
  return annotation && { how: `for ${name}, because of @${annotation.simpleName}`, at: annotation.location };
}

function asTypeArgument(codebase: Codebase, user: TypeSymbol, supertypes: readonly ClassType[]): Binding | undefined {
  const generic = supertypes.find((one) => !one.declaration && !isListed(codebase, 'bindsNoData', one, user.file));
  return generic && { how: `from the type argument of ${shortType({ ...generic, arguments: [] })}`, at: user.location };
}

function inSignature(
  codebase: Codebase,
  method: MethodSymbol,
  holdsIt: (parameter: VariableSymbol) => boolean,
  mentions: (type: JvmType) => boolean,
): Binding | undefined {
  const { owner, name, annotations } = method;
  const asParameter = firstOf(method.parameters.filter(holdsIt), (parameter) => {
    const ofMethod = named(codebase.program.withMeta(annotations), BEAN, ...MARKERS) ? [] : annotations;
    return asAnnotated(codebase, parameter, [...parameter.annotations, ...ofMethod]);
  });
  if (asParameter || method.body || !mentions(method.returnType)) return asParameter;

  const heirs = [...codebase.hierarchy.descendants(owner)];
  const isImplemented = methodsNamedIn(heirs, name).some(({ body }) => body);
  const isLookup = !!named(annotations, LOOKUP);
  const isForLibrary = !isImplemented || !!bindingAnnotation(codebase, owner.annotations);
  return isForLibrary && !isLookup && owner.kind !== 'annotation'
    ? { how: `as the result of ${owner.name}.${name}`, at: owner.file.locate(method.offset) }
    : undefined;
}

const END_OF_TOKEN = /(<\s*)?>\s*\(\s*\)\s*\{/g;
const tokensByFile = (): Map<CodeFile, readonly RegExpExecArray[]> => new Map();

/** As in `new TypeReference<List<Order>>() {}`, where `<>` may leave the type to the code around it. */
function asTypeToken(codebase: Codebase, type: TypeSymbol, has: (type: JvmType) => boolean): Binding | undefined {
  const { program, libraries } = codebase;
  for (const file of filesNaming(codebase, type)) {
    for (const { 1: diamond, index } of cached(codebase.once(tokensByFile), file, () => [
      ...file.text.matchAll(END_OF_TOKEN),
    ])) {
      if (!diamond && !file.text.slice(file.text.lastIndexOf(';', index) + 1, index).includes(type.name)) continue;
      const body = program.source(file).bodyAt(index);
      const token = body?.nodes.findLast((node) => node.kind === 'new' && node.start < index && index < node.end);
      if (token?.kind !== 'new' || token.type.declaration || libraries.that('bindsNoData').has(token.type)) continue;
      const types = [token.type, ...(diamond && token.parts.length === 0 ? expectedTypes(program, token) : [])];
      if (types.some(has)) {
        return {
          how: `from the type argument of ${shortType({ ...token.type, arguments: [] })}`,
          at: file.locate(token.start),
        };
      }
    }
  }
  return undefined;
}
