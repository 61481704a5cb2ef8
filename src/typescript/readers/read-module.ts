import type { ExportNamedDeclaration, ImportDeclaration, Node, Program, VariableDeclarator } from '@babel/types';
import type { Declaration, ImportBinding, ImportStatement, Link, ModuleFacts, Name } from '../syntax/facts';
import { bare, keyOf, nameOf, namesInPattern, spanOf } from '../syntax/tree';
import { readSignature } from './read-signature';
import { stringOf } from './read-values';

/** What a file imports, declares at its top level and exports. */
export function readModule(program: Program, text: string): ModuleFacts {
  const reader = new ModuleReader(text);
  for (const statement of program.body) reader.read(statement);
  const { imports, importStatements, exports, starExports, declarations } = reader;
  return { imports, importStatements, exports, starExports, declarations };
}

function requiredModule(node: Node | null | undefined): string | undefined {
  const isRequire = node?.type === 'CallExpression' && nameOf(node.callee)?.join() === 'require';
  return isRequire && node.arguments[0] ? stringOf(node.arguments[0]) : undefined;
}

class ModuleReader {
  readonly imports = new Map<string, ImportBinding>();
  readonly importStatements: ImportStatement[] = [];
  readonly exports = new Map<string, Link | { local: Name }>();
  readonly starExports: string[] = [];
  readonly declarations = new Map<string, Declaration>();

  constructor(private readonly text: string) {}

  read(statement: Node): void {
    if (statement.type === 'ImportDeclaration') this.readImport(statement);
    else if (statement.type === 'ExportNamedDeclaration') this.readExport(statement);
    else if (statement.type === 'ExportAllDeclaration') this.starExports.push(statement.source.value);
    else if (statement.type === 'ExportDefaultDeclaration') this.exportDefault(statement.declaration);
    else if (statement.type === 'TSExportAssignment') this.exportDefault(statement.expression);
    else if (statement.type === 'ExpressionStatement') this.readCommonJsExport(statement.expression);
    else this.declare(statement);
  }

  private readImport(statement: ImportDeclaration): void {
    const source = statement.source.value;
    const typeOnly = statement.importKind === 'type';
    const named = [];
    for (const specifier of statement.specifiers) {
      const local = specifier.local.name;
      if (specifier.type === 'ImportSpecifier') {
        const imported = keyOf(specifier.imported)!;
        this.imports.set(local, { source, imported, typeOnly: typeOnly || specifier.importKind === 'type' });
        named.push({ ...spanOf(specifier), local });
      } else {
        this.imports.set(local, {
          source,
          imported: specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*',
          typeOnly,
        });
      }
    }
    const hasOtherBindings = named.length < statement.specifiers.length;
    this.importStatements.push({ ...spanOf(statement), source, typeOnly, named, hasOtherBindings });
  }

  private readExport({ declaration, specifiers, source }: ExportNamedDeclaration): void {
    for (const name of declaration ? this.declare(declaration) : []) this.exports.set(name, { local: [name] });
    for (const specifier of specifiers) {
      const inner = specifier.type === 'ExportSpecifier' ? specifier.local.name : '*';
      this.exports.set(
        keyOf(specifier.exported)!,
        source ? { source: source.value, imported: inner } : { local: [inner] },
      );
    }
  }

  private exportDefault(value: Node): void {
    const [declared] = this.declare(value);
    const local = nameOf(value) ?? [declared ?? 'default'];
    this.exports.set('default', { local });
  }

  private readCommonJsExport(expression: Node): void {
    if (expression.type !== 'AssignmentExpression') return;
    const target = /^(?:module\.)?exports(?:\.(\w+))?$/.exec(nameOf(expression.left)?.join('.') ?? '');
    if (!target) return;
    const { right } = expression;
    const offer = (name: string | undefined, value: Node): void => {
      const local = nameOf(value);
      if (name && local) this.exports.set(name, { local });
    };
    const required = requiredModule(right);
    if (required && !target[1]) this.starExports.push(required);
    else if (right.type !== 'ObjectExpression' || target[1]) offer(target[1] ?? 'default', right);
    else for (const part of right.properties) if (part.type === 'ObjectProperty') offer(keyOf(part.key), part.value);
  }

  /** Records a declaration and gives the names that it declares. */
  private declare(node: Node): string[] {
    if (node.type === 'VariableDeclaration') {
      return node.declarations.flatMap((one) => this.declareVariable(one, node.kind !== 'const'));
    }
    const name = 'id' in node && node.id?.type === 'Identifier' ? node.id.name : undefined;
    if (name === undefined) return [];
    if (node.type === 'TSImportEqualsDeclaration') {
      const target = node.moduleReference;
      if (target.type !== 'TSExternalModuleReference') this.merge(name, { isValue: true, alias: nameOf(target) });
      else this.imports.set(name, { source: target.expression.value, imported: '*', typeOnly: false });
    } else if (node.type === 'TSInterfaceDeclaration') {
      const supertypes = (node.extends ?? []).map(({ expression }) => nameOf(expression) ?? []);
      this.merge(name, { isValue: false, supertypes });
    } else {
      // Overloads say too much to be summed up in one signature.
      const signature = this.declarations.get(name)?.signature ? {} : readSignature(node, this.text);
      const isValue = node.type !== 'TSTypeAliasDeclaration';
      this.merge(name, { isValue, signature, ...(isValue && { code: spanOf(node) }) });
    }
    return [name];
  }

  private declareVariable({ id, init }: VariableDeclarator, mayChange: boolean): string[] {
    const source = requiredModule(init && bare(init));
    const alias = init ? nameOf(init) : undefined;
    const names = namesInPattern(id);
    for (const name of names) {
      const part = id.type === 'Identifier' ? undefined : (propertyBoundTo(name, id) ?? '?');
      if (source) this.imports.set(name, { source, imported: part ?? '*', typeOnly: false });
      else if (id.type !== 'Identifier') {
        this.merge(name, {
          isValue: true,
          alias: alias && [...alias, part!],
          isPart: true,
          code: init ? spanOf(init) : undefined,
        });
      } else {
        const signature = readSignature(init, this.text, id.typeAnnotation);
        this.merge(name, {
          isValue: true,
          alias,
          string: init ? stringOf(init) : undefined,
          signature,
          mayChange,
          code: init ? spanOf(init) : undefined,
        });
      }
    }
    return names;
  }

  /** A constant and an interface often share their name. */
  private merge(name: string, declaration: Declaration): void {
    const earlier = this.declarations.get(name);
    this.declarations.set(name, { ...earlier, ...declaration, isValue: declaration.isValue || !!earlier?.isValue });
  }
}

function propertyBoundTo(name: string, pattern: Node): string | undefined {
  if (pattern.type !== 'ObjectPattern') return undefined;
  const part = pattern.properties.find((one) => one.type === 'ObjectProperty' && nameOf(one.value)?.join() === name);
  return part?.type === 'ObjectProperty' ? keyOf(part.key, part.computed) : undefined;
}
