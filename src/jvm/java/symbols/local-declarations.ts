import type { Annotation, CodeNode, JvmType, LocalVariable } from '../../symbols/symbols';
import { childOf, type SyntaxNode } from '../grammar/syntax-node';
import type { TypeParameterFacts } from '../syntax/facts';
import type { LocalMember } from './local-scope';
import { resolveType, type Scope } from './scope';
import { annotationsIn } from './source-annotation';

export interface OpenVariable extends LocalVariable {
  initialValue?: CodeNode;
}

/** Makes the variables and members that one body declares, and keeps the list of them. */
export class LocalDeclarations {
  readonly variables: LocalVariable[] = [];
  readonly members: LocalMember[] = [];
  private readonly made = new Map<SyntaxNode, OpenVariable>();

  constructor(
    private readonly scope: Scope,
    private readonly typeVariables?: readonly TypeParameterFacts[],
  ) {}

  text(syntax: SyntaxNode): string {
    return this.scope.file.slice(syntax);
  }

  type(syntax: SyntaxNode): JvmType {
    return resolveType(this.text(syntax), this.scope, this.typeVariables);
  }

  /** The same variable each time for one `name`. `declaration` holds its annotations. */
  variable(name: SyntaxNode, type?: SyntaxNode, declaration?: SyntaxNode): OpenVariable {
    const known = this.made.get(name);
    if (known) return known;
    const isInferred = !type || /^va[rl]$/.test(this.text(type));
    const variable: OpenVariable = {
      kind: 'local',
      name: this.text(name),
      type: isInferred ? undefined : this.type(type),
      annotations: this.annotationsOf(declaration),
    };
    this.made.set(name, variable);
    this.variables.push(variable);
    if (declaration?.type === 'field_declaration') this.members.push(variable);
    return variable;
  }

  /** Those of a declaration of fields or local variables. */
  declarators(declaration: SyntaxNode): OpenVariable[] {
    return declaration.children
      .filter(({ field }) => field === 'declarator')
      .map((declarator) => this.variable(childOf(declarator, 'name')!, childOf(declaration, 'type'), declaration));
  }

  /** Those of a lambda, a method or a catch clause. */
  parameters(list: SyntaxNode | undefined): LocalVariable[] {
    if (!list) return [];
    if (list.type === 'identifier') return [this.variable(list)];
    if (list.type.endsWith('_parameters')) return list.children.flatMap((child) => this.parameters(child));
    const name = childOf(list, 'name') ?? list.children.at(-1)?.children[0];
    return name ? [this.variable(name, childOf(list, 'type'), list)] : [];
  }

  /** Those that a pattern binds. */
  bindings(pattern: SyntaxNode): LocalVariable[] {
    const { type, children } = pattern;
    const name = childOf(pattern, 'name');
    if (type === 'instanceof_expression' && name) return [this.variable(name, childOf(pattern, 'right'))];
    if ((type === 'type_pattern' || type === 'record_pattern_component') && children.length > 1) {
      return [this.variable(children.at(-1)!, children.at(-2))];
    }
    return children.filter((child) => child.type.includes('pattern')).flatMap((child) => this.bindings(child));
  }

  method(declaration: SyntaxNode): void {
    this.members.push({ name: this.text(childOf(declaration, 'name')!), annotations: this.annotationsOf(declaration) });
  }

  private annotationsOf(declaration: SyntaxNode | undefined): readonly Annotation[] {
    const modifiers = declaration?.children.find(({ type }) => type === 'modifiers')?.children ?? [];
    const facts = modifiers.map((annotation) => {
      const list = childOf(annotation, 'arguments');
      const inside = list && { start: list.start + 1, end: list.end - 1 };
      return {
        start: annotation.start,
        end: annotation.end,
        name: this.text(childOf(annotation, 'name')!),
        arguments: inside,
      };
    });
    return annotationsIn(facts, this.scope);
  }
}
