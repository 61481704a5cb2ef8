import { explicitBeanNames } from '../../../transforms/explicit-bean-names/codemod';
import { fieldToConstructor } from '../../../transforms/field-to-constructor/codemod';
import type { Choices } from '../../config/options';
import { count, digits } from '../../support/words';

/** What `init` found out about a project. */
export interface Findings {
  /** Beans whose dependencies come through a constructor of Lombok's, and through a written one. */
  readonly constructors: { readonly lombok: number; readonly written: number };
  /** Whether some bean is looked up by a name that its declaration does not state. */
  readonly needsNames: boolean;
  /** Members that `"cycles": "lazy"` could free. */
  readonly onCycles: number;
  /** The folder of a module to start with, where several have changes. */
  readonly firstModule?: string;
  /** The flags that were given, which later runs need as well. */
  readonly reading: Pick<Choices, 'springVersion' | 'decoratorSources'>;
  /** The path of the schema, where the project has beanshift installed. */
  readonly schema?: string;
}

export function prefersLombok({ lombok, written }: Findings['constructors']): boolean {
  return lombok > written;
}

/** JSON with comments. Each key that is commented out works once its slashes are gone. */
export function configText({ constructors, needsNames, onCycles, firstModule, reading, schema }: Findings): string {
  const key = (name: string, value: unknown): string => `"${name}": ${JSON.stringify(value)},`;
  const { lombok, written } = constructors;
  const paragraphs = [
    [
      '// A plan for a first pull request. "beanshift plan" shows it, and "beanshift apply" writes it.',
      ...(schema ? [key('$schema', schema)] : []),
      key('version', 1),
      ...Object.entries(reading).flatMap(([name, value]) => (value === undefined ? [] : key(name, value))),
    ],
    prefersLombok(constructors) && [
      `// Prefer @RequiredArgsConstructor. Of the beans with a constructor, ${digits(lombok)} of ${digits(lombok + written)} get it from Lombok.`,
      key('style', 'lombok'),
    ],
    firstModule && [
      '// For a smaller pull request, list the folders to change. All others are still read.',
      `// ${key('include', [firstModule])}`,
    ],
    onCycles > 0 && [
      `// Dependency cycles hold back ${count(onCycles, 'member')}. This breaks the cycles with @Lazy parameters.`,
      `// ${key('cycles', 'lazy')}`,
    ],
    [
      '"phases": [',
      ...(needsNames
        ? [
            "  // Writes a bean's name into its declaration, only where something looks the bean up by that name.",
            `  { "name": "${explicitBeanNames.name}", "onlyReferenced": true },`,
          ]
        : []),
      '  // Turns injected fields and setters into constructor parameters.',
      `  "${fieldToConstructor.name}"`,
      ']',
    ],
  ];
  const texts = paragraphs.flatMap((lines) => (lines ? lines.map((line) => `  ${line}\n`).join('') : []));
  return `{\n${texts.join('\n')}}\n`;
}
