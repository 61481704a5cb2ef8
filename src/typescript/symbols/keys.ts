import type { FileFacts, Name, TypeFacts, Value } from '../syntax/facts';
import { identityOf, type Origin } from './origins';
import type { ProjectClass } from './project-class';
import type { Symbols } from './symbols';

/** A token. Two keys with one `id` are the same value at run time. */
export interface Key {
  readonly id: string;
  readonly label: string;
  readonly string?: string;
  /** The project's file that declares it. */
  readonly file?: string;
}

/** Turns tokens as they are spelled in one file into keys that can be compared across files. */
export class Keys {
  constructor(private readonly symbols: Symbols) {}

  ofName(name: string): Key {
    return { id: `'${name}'`, label: `'${name}'`, string: name };
  }

  ofClass({ file, name }: ProjectClass): Key {
    return keyOf({ kind: 'project', module: file.path, name: [name] });
  }

  of(file: FileFacts, value: Value): Key {
    if (value.string !== undefined) return this.ofName(value.string);
    if (!value.name) return ofCode(value.text);
    const origin = this.symbols.origins.of(file, value.name);
    const constant = this.symbols.origins.declarationOf(origin)?.string;
    return constant === undefined ? keyOf(origin) : this.ofName(constant);
  }

  isClass({ file, label }: Key): boolean {
    return this.symbols.classesSpelled([label]).some((one) => one.file.path === file);
  }

  /** Two spellings may be one token, as `TOKENS.db` and `'db'` are. Classes and strings are what they are. */
  mayBeSame(left: Key, right: Key): boolean {
    const areStrings = left.string !== undefined && right.string !== undefined;
    return left.id === right.id || !(areStrings || this.isClass(left) || this.isClass(right));
  }

  /** For an array, the key of its elements. */
  ofType(file: FileFacts, type: TypeFacts | undefined): Key {
    return type?.name ? keyOf(this.symbols.origins.of(file, type.name)) : ofCode(type?.text ?? 'no type');
  }

  /** The class itself, and all that it says it extends or implements. */
  ofSupertypes(start: ProjectClass): Key[] {
    const { origins, sources } = this.symbols;
    const found = new Map<string, Origin>();
    const add = (file: FileFacts, name: Name): void => {
      const origin = origins.of(file, name);
      found.set(identityOf(origin), origin);
    };
    add(start.file, [start.name]);
    for (const origin of found.values()) {
      const file = origin.kind === 'project' ? sources.factsOf(origin.module) : undefined;
      if (!file) continue;
      const type = this.symbols.classNamed(file, origin.name);
      const inherited = [type?.heritage?.name, ...(type?.interfaces ?? [])];
      for (const name of [...inherited, ...(origins.declarationOf(origin)?.supertypes ?? [])]) {
        if (name) add(file, name);
      }
    }
    return [...found.values()].map(keyOf);
  }
}

function keyOf(origin: Origin): Key {
  const file = origin.kind === 'project' ? origin.module : undefined;
  return { id: identityOf(origin), label: origin.name.join('.'), file };
}

function ofCode(code: string): Key {
  const label = code.replace(/\s+/g, ' ');
  return { id: label.replaceAll(' ', '').replaceAll('"', "'"), label };
}
