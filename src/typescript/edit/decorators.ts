import { propertiesOnly } from '../model/decorators';
import type { Container, Model, NewDecorator, ResolvedDecorator, Spelling } from '../model/model';
import { isObstacle, newObstacle, type Obstacle } from '../symbols/obstacle';
import type { Origin } from '../symbols/origins';
import type { ProjectClass } from '../symbols/project-class';
import type { Span } from '../syntax/facts';
import { commentsWithin } from './comments';
import { printDecorator } from './fragments';
import { declares, type NewImport, relativeSpecifier } from './imports';
import { hasHabit } from './style';

/** The decorators of a member or class that are being rewritten. New ones come from where `main` comes from. */
export interface Decorated {
  readonly owner: ProjectClass;
  readonly container: Container;
  readonly decorators: readonly ResolvedDecorator[];
  readonly main: ResolvedDecorator;
}

/** The new text of a run of decorators, with the space that follows them. */
export interface Respelled extends Span {
  readonly text: string;
  /** Each decorator that remains, and the names that they need. */
  readonly decorators: readonly string[];
  readonly names: readonly string[];
  readonly imports: readonly NewImport[];
  /** One entry for each mention of a name that goes away. */
  readonly released: readonly string[];
}

type NameStyle = NewDecorator['takesName'];

interface Reference {
  readonly callee: string;
  readonly origin: Origin;
  readonly imports: readonly NewImport[];
}

interface Written extends Reference {
  readonly text: string;
  readonly names: readonly string[];
}

export function respell(target: Decorated, spelling: Spelling, model: Model): Respelled | Obstacle {
  const { decorators, owner } = target;
  const written: Written[] = [];
  for (const decorator of spelling.filter((one) => 'write' in one)) {
    const result = write(decorator, target, model);
    if (isObstacle(result)) return result;
    written.push(result);
  }
  const kept = decorators.filter((decorator) => spelling.includes(decorator));
  const dropped = decorators.filter((decorator) => !kept.includes(decorator));
  const commented = dropped.find((decorator) => commentsWithin(owner.file, decorator).length > 0);
  if (commented) return newObstacle('no-equivalent', `The comment inside @${commented.name} would have no place.`);
  const mentioned = written.flatMap(({ names }) => names);
  return {
    ...spliced(owner.file.text, decorators, kept, written, dropped[0] ?? target.main),
    decorators: [...kept, ...written].map(({ text }) => text),
    names: [...kept.flatMap(({ names }) => names), ...mentioned],
    imports: written.flatMap(({ imports }) => imports),
    released: dropped.map(({ callee }) => callee[0]!).filter((name) => !mentioned.includes(name)),
  };
}

/** Puts the new decorators at `place`, and keeps the line breaks and comments between the others. */
function spliced(
  text: string,
  decorators: readonly ResolvedDecorator[],
  kept: readonly ResolvedDecorator[],
  written: readonly Written[],
  place: ResolvedDecorator,
): Span & { text: string } {
  const space = /\s*/y;
  space.lastIndex = decorators.at(-1)!.end;
  const end = space.lastIndex + space.exec(text)![0].length;
  const pieces: string[] = [];
  decorators.forEach((decorator, at) => {
    const gap = text.slice(decorator.end, decorators[at + 1]?.start ?? end);
    const here = [...(kept.includes(decorator) ? [decorator] : []), ...(decorator === place ? written : [])].map(
      (one) => one.text,
    );
    if (here.length > 0) pieces.push(here.join(/^\s+$/.test(gap) ? gap : ' '), gap || ' ');
    else if (pieces.at(-1)?.trim() === '' && /[\r\n]/.test(gap) && !/[\r\n]/.test(pieces.at(-1)!)) {
      pieces.splice(-1, 1, gap);
    } else if (gap.trim()) pieces.push(gap.trimStart());
  });
  return { start: decorators[0]!.start, end, text: pieces.join('') };
}

function write(decorator: NewDecorator, target: Decorated, model: Model): Written | Obstacle {
  const { write: name, onParameter } = decorator;
  const { owner, main } = target;
  const reference = referenceTo(name, target, model);
  if (!reference) return newObstacle('missing-decorator', `@${name} cannot be imported from where @${main.name} is.`);
  const signature = model.origins.declarationOf(reference.origin)?.signature ?? {};
  if (onParameter && signature.fitsParameters === false) return propertiesOnly(name);

  const samples = usesOf(name, target, model);
  const example = name === main.name ? main : (samples.find(({ args }) => !args?.length) ?? main);
  const isBare = signature.isBare ?? !example.args;
  const needsArgument = signature.needsArgument && !isBare;
  const argument = decorator.argument ?? (needsArgument ? decorator.fallback : undefined);
  if (needsArgument && !argument) return newObstacle('missing-decorator', `The project's @${name} needs an argument.`);
  const style = nameStyle(signature.takesName, samples, decorator.takesName);
  if (argument && style === 'no') {
    return newObstacle('missing-decorator', `The project's @${name} is not seen to take a name.`);
  }
  const text = printDecorator({
    callee: reference.callee,
    isBare: isBare && !argument,
    argument,
    asOption: style === 'object',
    singleQuotes: hasHabit(owner.file, 'singleQuotes', model),
  });
  const inArgument = argument && 'code' in argument ? (/^[\p{L}_$][\p{L}\p{N}_$]*/u.exec(argument.code) ?? []) : [];
  return { ...reference, text, names: [reference.callee.split('.')[0]!, ...inArgument] };
}

/** Where the class's file already has this decorator, and so shows how it is written. */
function usesOf(name: string, { owner }: Decorated, model: Model): ResolvedDecorator[] {
  return owner.file.classes
    .flatMap((one) => [one, ...one.members].flatMap((part) => model.decoratorsOf(owner, part)))
    .filter((decorator) => decorator.name === name);
}

/** How to pass a name: as the file does, or else as the declaration says, or else as the container usually does. */
function nameStyle(declared: NameStyle, samples: readonly ResolvedDecorator[], usual: NameStyle): NameStyle {
  if (declared === 'no') return declared;
  const sample = samples
    .map(({ args }) => args?.[0])
    .find((first) => first && (first.properties?.name ?? !first.properties));
  if (sample) return sample.properties ? 'object' : 'string';
  return declared === 'options' ? (usual ?? 'no') : (declared ?? usual);
}

function referenceTo(name: string, target: Decorated, model: Model): Reference | undefined {
  const { container, main } = target;
  const { file } = target.owner;
  const { origins, recogniser } = model;
  const fits = (origin: Origin): boolean =>
    origin.name.at(-1) === name && recogniser.containerOf(origin) === container && isDecorator(origin, target, model);
  const siblings = name === main.name ? [main.callee] : [[...main.callee.slice(0, -1), name]];
  const locals = [...file.imports].filter(([, { typeOnly }]) => !typeOnly).map(([local]) => [local]);
  for (const callee of [...siblings, ...locals]) {
    const origin = origins.of(file, callee);
    // A global is taken on trust only where the project does not declare its globals.
    const isTrusted = main.origin.kind === 'global' && !origins.declarationOf(main.origin);
    const isReachable = origin.kind !== 'global' || isTrusted || origins.declarationOf(origin);
    if (fits(origin) && isReachable) return { callee: callee.join('.'), origin, imports: [] };
  }
  const link = file.imports.get(main.callee[0]!);
  if (!link || declares(file, name) || file.importStatements.length === 0) return undefined;
  // A container may keep each decorator in a file of its own.
  const folder = main.origin.module.replace(/[^/]*$/, '');
  const neighbours = model.sources.files.filter(
    ({ path, exports }) => main.origin.kind === 'project' && path.startsWith(folder) && exports.has(name),
  );
  for (const source of [link.source, ...neighbours.map(({ path }) => relativeSpecifier(file, path))]) {
    const origin = origins.imported(file, source, [name]);
    if (fits(origin)) {
      return { callee: name, origin, imports: [{ local: name, imported: name, source, typeOnly: false }] };
    }
  }
  return undefined;
}

/** A name such as `Resource` may as well be a class, a type, or missing from the module that should have it. */
function isDecorator(origin: Origin, target: Decorated, model: Model): boolean {
  const { kind, module, name } = origin;
  if (kind === 'project') {
    const isClass = model.classesSpelled(name).some(({ file }) => file.path === module);
    return !isClass && model.origins.declarationOf(origin)?.isValue !== false;
  }
  if (kind !== 'lost') return true;
  const isUnseen = model.layout.locate(target.owner.file.path, module) === undefined;
  return isUnseen && (module === target.main.origin.module || usesOf(name.at(-1)!, target, model).length > 0);
}
