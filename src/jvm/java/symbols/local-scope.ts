import { methodsNamedIn } from '../../symbols/declared';
import type {
  Annotation,
  ClassType,
  LocalVariable,
  MethodSymbol,
  Timing,
  TypeName,
  TypeSymbol,
  Variable,
} from '../../symbols/symbols';
import { nameOfType } from '../../symbols/types';
import { childOf, type SyntaxNode } from '../grammar/syntax-node';
import { fieldInScope, type Scope, staticImportsOf, visibleField } from './scope';

/** A field or a method of a local or anonymous class. */
export interface LocalMember {
  readonly name: string;
  readonly annotations: readonly Annotation[];
}

export interface LocalClass {
  readonly supertype: ClassType;
  readonly methodNames: ReadonlySet<string>;
}

/** A block, a lambda or a local class inside a body, with the variables declared in it so far. */
export class LocalScope {
  private variables?: Map<string, LocalVariable>;

  constructor(
    private readonly scope: Scope,
    private readonly method: MethodSymbol | undefined,
    readonly timing: Timing = 'now',
    private readonly parent?: LocalScope,
    private readonly ownClass?: LocalClass,
  ) {}

  /** What waits for a lambda or a local class to be called goes on waiting in the scopes inside it. */
  inner(timing: Timing = 'now', localClass?: LocalClass): LocalScope {
    return new LocalScope(this.scope, this.method, this.timing === 'now' ? timing : this.timing, this, localClass);
  }

  add(variables: readonly LocalVariable[]): this {
    for (const variable of variables) (this.variables ??= new Map()).set(variable.name, variable);
    return this;
  }

  get localClass(): LocalClass | undefined {
    return this.ownClass ?? this.parent?.localClass;
  }

  variable(name: string): Variable | undefined {
    const base = this.ownClass?.supertype.declaration;
    const own = this.variables?.get(name) ?? (base && visibleField(this.scope.program, base, name));
    if (own || this.parent) return own ?? this.parent?.variable(name);
    return this.method?.parameters.find((parameter) => parameter.name === name) ?? fieldInScope(this.scope, name);
  }

  /** The types that may have the method of a call without a receiver. The nearest class with that name hides the rest. */
  ownersOf(name: string): TypeName[] {
    if (this.ownClass?.methodNames.has(name)) return [];
    const supertype = this.ownClass?.supertype;
    if (supertype?.declaration && this.declares(supertype.declaration, name)) return [supertype];
    if (this.parent) return [...(supertype ? [supertype] : []), ...this.parent.ownersOf(name)];
    const around: TypeName[] = [];
    for (let type = this.scope.type; type; type = type.outer) {
      if (this.declares(type, name)) return [nameOfType(type)];
      around.push(nameOfType(type));
    }
    // A library's base class or an annotation processor may give one of the classes such a method.
    return [...around, ...staticImportsOf(this.scope, name)];
  }

  private declares(type: TypeSymbol, name: string): boolean {
    return methodsNamedIn(this.scope.program.hierarchy.ancestry(type), name).length > 0;
  }
}

/** The pattern tests that have certainly matched when a condition has this value. Their variables are in scope there. */
export function matchedWhen(condition: SyntaxNode | undefined, value: boolean): SyntaxNode[] {
  if (!condition) return [];
  const operator = childOf(condition, 'operator')?.type;
  if (condition.type === 'instanceof_expression') return value ? [condition] : [];
  if (condition.type === 'parenthesized_expression') return matchedWhen(condition.children[0], value);
  if (operator === '!') return matchedWhen(childOf(condition, 'operand'), !value);
  return operator === (value ? '&&' : '||') ? condition.children.flatMap((side) => matchedWhen(side, value)) : [];
}

/** Whether a statement plainly never reaches its end. */
export function jumpsAway(statement: SyntaxNode | undefined): boolean {
  if (statement?.type === 'block') return jumpsAway(statement.children.at(-1));
  return /^(?:return|throw|break|continue|yield)_statement$/.test(statement?.type ?? '');
}
