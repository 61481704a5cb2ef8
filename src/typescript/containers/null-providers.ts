import type { Location } from '../../plan/outcome';
import { cached } from '../../support/collections';
import { type Nullness, worstOf } from '../flows/read-nullness';
import type { MemberPoint, Model } from '../model/model';
import { nullnessOf } from '../symbols/declared-code';
import type { Key } from '../symbols/keys';
import { newObstacle, type Obstacle } from '../symbols/obstacle';
import type { BindingFacts, FileFacts } from '../syntax/facts';
import { isTest } from '../syntax/file-kinds';

interface Registration {
  readonly key: Key;
  readonly at: Location;
  readonly binding: BindingFacts;
  readonly file: FileFacts;
  nullness?: Nullness;
}

const registrations = new WeakMap<Model, Registration[]>();

/** NestJS passes null to a parameter, but leaves a property as it is. */
export function nullProviderObstacle(point: MemberPoint, model: Model): Obstacle | undefined {
  const { wanted, candidates } = model.answer(point);
  const { variable, main, decorators, owner } = point;
  const token =
    main.name === 'Inject'
      ? (main.args?.[0]?.name ?? (main.args?.length ? undefined : variable.type?.name))
      : undefined;
  const isClass =
    model.keys.isClass(wanted) || (!wanted.file && !!token && token.join() === variable.type?.name?.join());
  const culprit = suspectsFor(wanted, isClass, model).find((one) => {
    if (!model.layout.packages.mayRunTogether(one.file.path, owner.file.path)) return false;
    const nullness = nullnessOfProvider(one, model);
    // A test's stand-in counts only if it says null.
    return isTest(one.file.path) ? nullness === 'possible' : nullness !== 'never';
  });
  if (culprit) {
    const subject = culprit.key.id === wanted.id ? 'Its provider' : 'A provider whose token may be this one';
    const fact = culprit.nullness === 'possible' ? 'can give null' : 'may give null';
    return newObstacle('provider-kind', `${subject} ${fact}, which only a parameter would receive.`, culprit.at);
  }
  const isOptional = decorators.some(({ name }) => name === 'Optional');
  const isFromLibrary = !!token && model.origins.of(owner.file, token).kind === 'package';
  const expectsNothing =
    variable.initializer ?? (variable.optional || /\b(?:null|undefined)\b/.test(variable.type?.text ?? ''));
  // An optional token of the project's own that nothing provides is simply absent.
  if (isClass || candidates.length > 0 || !expectsNothing || (isOptional && !isFromLibrary)) return undefined;
  return newObstacle(
    'provider-kind',
    'Its provider is not in the source, and only a parameter would receive a null from it.',
  );
}

/** The providers that are or may be registered under a key. */
function suspectsFor(key: Key, isClass: boolean, model: Model): Registration[] {
  const all = cached(registrations, model, () =>
    model.sources.files
      .filter(({ importStatements }) => !importStatements.some(({ source }) => source.startsWith('@angular/')))
      .flatMap((file) =>
        file.bindings
          .filter(({ how }) => how.startsWith('use'))
          .map((binding) => ({
            file,
            binding,
            key: model.keys.of(file, binding.key),
            at: { file: file.path, line: binding.line },
          })),
      ),
  );
  const own = all.filter((one) => one.key.id === key.id);
  // A class can be a computed token only where it is handed on as a value.
  const mayBeComputed = (): boolean => !isClass || model.sources.files.some(({ values }) => values.has(key.label));
  const mayAnswer = (one: Registration): boolean =>
    one.binding.hasComputedKey ? mayBeComputed() : own.length === 0 && !isClass && model.keys.mayBeSame(one.key, key);
  return [...own, ...all.filter(mayAnswer)];
}

function nullnessOfProvider(provider: Registration, model: Model): Nullness {
  if (provider.nullness) return provider.nullness;
  const { file, binding } = provider;
  const { how, target } = binding;
  // Ends the search in aliases of each other.
  provider.nullness = 'never';
  if (!target) provider.nullness = 'unknown';
  else if (how === 'useExisting') {
    const key = model.keys.of(file, target);
    provider.nullness = worstOf(
      suspectsFor(key, model.keys.isClass(key), model).map((one) => nullnessOfProvider(one, model)),
    );
  } else if (how !== 'useClass') provider.nullness = nullnessOf(file, target, how === 'useFactory', model);
  return provider.nullness;
}
