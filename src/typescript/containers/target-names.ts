import type { Location } from '../../plan/outcome';
import { cached } from '../../support/collections';
import type { MemberPoint, Model } from '../model/model';
import { reachableCode } from '../symbols/declared-code';
import type { Key } from '../symbols/keys';
import { newObstacle, type Obstacle } from '../symbols/obstacle';
import type { BindingCallback, FileFacts, Value } from '../syntax/facts';

/** The name or the kind of the member that a request is for. */
const READS_TARGET =
  /\btarget\)?[?!]?\.(?:name|identifier|key|type)\b|\btarget\s*:\s*\{|\{[^{}]*\bname\b[^{}]*\}\s*=\s*[\w$.?!]*\btarget\b/;
/** In a condition, any use of the target other than these may read its name. */
const HANDS_TARGET_ON =
  /\btarget\b(?![?!]?\.(?:(?:matches|has|is|get)\w+|serviceIdentifier|metadata)\b)(?!\s*[,}][^=]{0,40}=>)/;
/** Other callbacks get a context, from which they must first take a request. */
const REQUEST_OF_CONTEXT = /\b(?:current|root)Request\b/;
const OTHER_REQUEST = /parentRequest|rootRequest|Ancestor/;

interface Reader {
  readonly at: Location;
  /** Undefined if it may concern any token. */
  readonly key?: Key;
  readonly isCertain: boolean;
}

const readers = new WeakMap<Model, Reader[]>();

/** Up to InversifyJS 6 a binding can ask for the name of the property that it is for. A parameter has none. */
export function targetNameObstacle(point: MemberPoint, model: Model): Obstacle | undefined {
  const { wanted, candidates } = model.answer(point);
  const all = cached(readers, model, () =>
    model.sources.files.flatMap((file) =>
      file.bindingCallbacks.flatMap((callback) => readerOf(callback, file, model) ?? []),
    ),
  );
  const reader = all.find(
    ({ key }) => !key || key.id === wanted.id || (candidates.length === 0 && model.keys.mayBeSame(key, wanted)),
  );
  const fact = reader?.isCertain ? 'asks' : 'has a condition that cannot be read, and may ask';
  return (
    reader &&
    newObstacle(
      'provider-kind',
      `A binding ${fact} for the name or kind of its target, which a parameter does not share.`,
      reader.at,
    )
  );
}

function readerOf({ code, key, method, line }: BindingCallback, file: FileFacts, model: Model): Reader | undefined {
  const texts = reachableCode({ file, text: code.text }, model).map(({ text }) => text);
  const isLocal = (name: string): boolean =>
    /^[a-z]/.test(name) && !file.imports.has(name) && !file.declarations.has(name);
  // A local function is somewhere in the file.
  const everything = code.names.some((name) => isLocal(name) && isCalledIn(code, name)) ? [...texts, file.text] : texts;
  const isCondition = method.startsWith('when') && key !== undefined;
  const hasRequest = method.startsWith('when') || everything.some((text) => REQUEST_OF_CONTEXT.test(text));
  const isCertain =
    (hasRequest && everything.some((text) => READS_TARGET.test(text))) ||
    (isCondition && texts.some((text) => HANDS_TARGET_ON.test(text)));
  const maker = /^[\w$.]+(?=\(|$)/.exec(code.text)?.[0].split('.');
  const origin = maker && maker[0] !== 'function' ? model.origins.of(file, maker) : undefined;
  const isUnread = isCondition && !!origin && origin.kind !== 'project' && !model.recogniser.isSource(origin.module);
  if (!isCertain && !isUnread) return undefined;
  const concernsOthers = [method, ...texts].some((text) => OTHER_REQUEST.test(text));
  return {
    at: { file: file.path, line },
    key: key && !concernsOthers ? model.keys.of(file, key) : undefined,
    isCertain,
  };
}

function isCalledIn({ text }: Value, name: string): boolean {
  return text === name || text.includes(`${name}(`) || text.includes(`${name}.`);
}
