import { callsLibrary } from '../jvm/bodies/resolve';
import { simpleName } from '../jvm/symbols/names';
import type { Program } from '../jvm/symbols/program';
import type { Answer, Call, TypeName } from '../jvm/symbols/symbols';
import { unique } from '../support/collections';
import { Memo } from '../support/memo';

function matcher(patterns: readonly string[]): RegExp {
  const sources = patterns.map((pattern) =>
    pattern.replace(/\*\*|[*.$]/g, (sign) => (sign === '**' ? '.*' : sign === '*' ? '[^.]*' : `\\${sign}`)),
  );
  return new RegExp(`^(?:${sources.join('|') || '(?!)'})$`);
}

/** Library classes and methods, given by the names and patterns of a `Library`. */
export class NameSet {
  private readonly classes: readonly string[];
  private readonly methods: readonly (readonly [owner: string, name: string])[];
  private readonly answers = new Memo((name: string) => this.matchers.full.test(name));
  private readonly ownersByMethod = new Memo((method: string) => this.ownersOf(method));
  private readonly patterns = new Memo((pattern: string) => matcher([pattern]));
  private compiled?: { readonly full: RegExp; readonly simple: RegExp };

  constructor(patterns: readonly string[]) {
    this.classes = patterns.filter((pattern) => !pattern.includes('#'));
    this.methods = patterns.filter((one) => one.includes('#')).map((one) => one.split('#') as [string, string]);
    this.methodNames = unique(this.methods.map(([, name]) => name).filter((name) => !name.includes('*')));
  }

  /** The names of its methods, as far as they have no pattern. */
  readonly methodNames: readonly string[];

  /** The simple names of its classes, as far as they have no pattern. */
  get simpleNames(): string[] {
    return unique(this.classes.map(simpleName).filter((name) => !name.includes('*')));
  }

  has({ name, declaration }: TypeName): boolean {
    return !declaration && this.answers.get(name);
  }

  /** Also true for a class of an unknown package that has one of the simple names. */
  mayHave(type: TypeName): boolean {
    return this.has(type) || (!!type.isGuess && this.matchers.simple.test(simpleName(type.name)));
  }

  /** Whether the call is of one of its methods. A method of the project is none, whatever its name. */
  isCalled(program: Program, call: Call): Answer {
    const owners = this.ownersByMethod.get(call.name);
    return owners ? callsLibrary(program, call, owners) : 'no';
  }

  private ownersOf(method: string): RegExp | undefined {
    const matching = this.methods.filter(([, name]) =>
      name.includes('*') ? this.patterns.get(name).test(method) : name === method,
    );
    return matching.length > 0 ? matcher(matching.map(([owner]) => owner)) : undefined;
  }

  private get matchers(): NonNullable<NameSet['compiled']> {
    return (this.compiled ??= {
      full: matcher(this.classes),
      simple: matcher(this.classes.map(simpleName).filter((name) => /\w/.test(name))),
    });
  }
}
