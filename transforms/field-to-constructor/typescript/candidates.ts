import type { PhaseRequest } from '../../../src/plan/project';
import { withComments } from '../../../src/typescript/edit/comments';
import { respell, type Respelled } from '../../../src/typescript/edit/decorators';
import { keptByUser, STATIC } from '../../../src/typescript/edit/redecorate';
import { Cycles, namesAlong } from '../../../src/typescript/model/cycles';
import type { MemberPoint, Model } from '../../../src/typescript/model/model';
import { isObstacle, newObstacle, type Obstacle } from '../../../src/typescript/symbols/obstacle';
import { locationOf, type ProjectClass, textOf } from '../../../src/typescript/symbols/project-class';
import type { MemberFacts } from '../../../src/typescript/syntax/facts';
import { compilerObstacle } from './compiler-obstacles';
import { touchedInConstruction } from './construction';

/** A property that could be a parameter, if its class's constructor can take one. */
export interface Candidate {
  readonly point: MemberPoint;
  readonly respelled: Respelled;
}

export interface Verdicts {
  readonly candidates: readonly Candidate[];
  readonly skipped: readonly (readonly [MemberPoint, Obstacle])[];
}

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof undefined var void while with yield`.split(/\s+/),
);

/** Past this many classes, a cycle is not spelled out for each of its members. */
const LONGEST_SEARCH = 200;

/** Judges each injected member on its own. */
export class Candidates {
  private cycles: Cycles | undefined;

  constructor(
    private readonly model: Model,
    private readonly request: PhaseRequest,
  ) {}

  of(owner: ProjectClass): Verdicts {
    const candidates: Candidate[] = [];
    const skipped: [MemberPoint, Obstacle][] = [];
    const points = this.model.membersOf(owner);
    const touched = points.length > 0 ? touchedInConstruction(owner, this.model) : () => undefined;
    for (const point of points) {
      const result = this.judge(point, touched);
      if (isObstacle(result)) skipped.push([point, result]);
      else candidates.push({ point, respelled: result });
    }
    return { candidates, skipped };
  }

  private judge(point: MemberPoint, touched: (member: string) => Obstacle | undefined): Respelled | Obstacle {
    const { owner, variable, container } = point;
    const kept = keptByUser(point, this.request);
    if (kept) return kept;
    if (variable.modifiers.includes('static')) return STATIC;
    const spelling = container.asParameter(point, this.model);
    if (isObstacle(spelling)) return spelling;
    return (
      compilerObstacle(point, this.model) ??
      formObstacle(variable) ??
      semicolonObstacle(point) ??
      expectedError(point) ??
      foreignDecorator(point) ??
      this.redeclaration(point) ??
      touched(variable.name) ??
      nameObstacle(variable.name, owner) ??
      this.cycleThrough(point) ??
      respell(point, spelling, this.model)
    );
  }

  private redeclaration({ owner, variable, decorators }: MemberPoint): Obstacle | undefined {
    const { hierarchy, layout } = this.model;
    const injects = (other: ProjectClass): MemberFacts | undefined =>
      other.members.find(({ name, decorators }) => name === variable.name && decorators.length > 0);
    const sets = (other: ProjectClass): { line: number } | undefined =>
      injects(other) ??
      other.ctor?.parameters.find(({ keptIn }) => keptIn === variable.name) ??
      other.members.find(
        ({ name, kind, modifiers, initializer }) =>
          name === variable.name &&
          !modifiers.some((modifier) => /^(?:declare|static|abstract)$/.test(modifier)) &&
          (kind !== 'property' || initializer || layout.settingsOf(other.file.path).definesFields),
      );
    // An absent optional leaves a property as the base class set it, but a parameter would wipe that out.
    const presets = (other: ProjectClass): { line: number } | undefined =>
      other.ctor?.parameters.find(({ keptIn }) => keptIn === variable.name) ??
      other.members.find(
        ({ name, initializer, accesses }) =>
          (name === variable.name && initializer) ||
          accesses.some((one) => one.name === variable.name && one.kind === 'write'),
      );
    const mayBeAbsent = !variable.initializer && decorators.some(({ name }) => /^optional$/i.test(name));
    const ancestors = hierarchy.ancestorsOf(owner);
    for (const [others, find] of [
      [ancestors, injects],
      [mayBeAbsent ? ancestors : [], presets],
      [hierarchy.familyFrom(owner).slice(1), sets],
    ] as const) {
      const other = others.find((one) => find(one));
      if (other) {
        return newObstacle(
          'redeclared-property',
          `${other.name} sets ${variable.name} too.`,
          locationOf(other, find(other)),
        );
      }
    }
    const isOverride = variable.modifiers.includes('override') && hierarchy.hasForeignBase(ancestors.at(-1) ?? owner);
    const isExplained = ancestors.some(({ members }) => members.some(({ name }) => name === variable.name));
    if (!isOverride || isExplained) return undefined;
    return newObstacle('redeclared-property', "It overrides a library's member, which may be injected too.");
  }

  private cycleThrough(point: MemberPoint): Obstacle | undefined {
    if (!point.container.failsOnConstructorCycles) return undefined;
    this.cycles ??= new Cycles(this.model, ({ container }) => container.failsOnConstructorCycles === true);
    const link = this.cycles.linkOf(point);
    if (!link) return undefined;
    const path = this.cycles.closedPath(...link, LONGEST_SEARCH);
    const [holder, target] = link;
    const message =
      holder === target
        ? `${holder.name} would need itself to be constructed.`
        : `${target.name} leads back to ${holder.name}, so neither could be constructed first.`;
    return { ...newObstacle('cycle', message), ...(path && { cycle: namesAlong(path) }) };
  }
}

function formObstacle({
  kind,
  name,
  hasPlainName,
  modifiers,
  type,
  initializer,
  optional,
}: MemberFacts): Obstacle | undefined {
  const modifier = modifiers.find((one) => /^(?:declare|abstract|accessor)$/.test(one));
  const causes: [unknown, string][] = [
    [kind !== 'property', 'It is a method or a setter'],
    [!hasPlainName, 'Its name is private, quoted or computed'],
    [RESERVED.has(name), `A parameter cannot be called ${name}`],
    [modifier, `A parameter cannot be marked ${modifier}`],
    [type?.usesThis || type?.names.includes('this'), 'Its type mentions this'],
    [type?.queries.includes(name), 'Its type would refer to the parameter itself'],
    [optional && initializer, 'A parameter cannot have both a question mark and a default'],
    [initializer?.names.includes('this'), 'Its default uses this'],
  ];
  const cause = causes.find(([holds]) => holds)?.[1];
  return cause ? newObstacle('not-a-parameter', `${cause}.`) : undefined;
}

/** Without semicolons, a member that starts with `[` or `*` would continue the field that came to stand before it. */
function semicolonObstacle({ owner, variable }: MemberPoint): Obstacle | undefined {
  const { members, file } = owner;
  const at = members.indexOf(variable);
  if (!/[[*]/.test(file.text.charAt(members[at + 1]?.start ?? -1))) return undefined;
  const isOpen = (member: MemberFacts): boolean => member.kind === 'property' && !/\S;$/.test(textOf(owner, member));
  const message = 'The member below it needs a semicolon at the end of each field above.';
  return members.slice(0, at + 1).some(isOpen) ? newObstacle('not-a-parameter', message) : undefined;
}

/** The error may be one that only a property has, and then the comment itself would become one. */
function expectedError({ owner, variable }: MemberPoint): Obstacle | undefined {
  const isExpected = textOf(owner, withComments(owner.file, variable)).includes('@ts-expect-error');
  return isExpected ? newObstacle('not-a-parameter', 'Its @ts-expect-error may not hold for a parameter.') : undefined;
}

function foreignDecorator({ decorators, container }: MemberPoint): Obstacle | undefined {
  const other = decorators.find(
    (decorator) => decorator.container !== container || !/^(?:inject|modifier)$/.test(decorator.role!),
  );
  return other && newObstacle('other-decorator', `It also has @${other.callee.join('.')}.`);
}

/** Why a new parameter of the class cannot have this name, if it cannot. */
export function nameObstacle(name: string, owner: ProjectClass): Obstacle | undefined {
  const uses = ({ kind, modifiers, initializer, type, decorators }: MemberFacts): boolean =>
    kind === 'property' &&
    !modifiers.includes('static') &&
    (!!initializer?.names.includes(name) || (decorators.length > 0 && !!type?.queries.includes(name)));
  const user = owner.ctor?.names.includes(name) ? owner.ctor : owner.members.find(uses);
  const message = `A parameter called ${name} would hide the ${name} that ${owner.name} uses here.`;
  return user && newObstacle('name-clash', message, locationOf(owner, user));
}
