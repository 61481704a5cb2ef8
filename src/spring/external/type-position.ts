import type { Dialect } from '../../jvm/modules/jvm-text';

// What follows the name.
const CALLED = /^[ \t]*(?:<[^()=]*>|\[[^()=]*\])?[ \t]*\(/;
const REFLECTED = /^\s*::|^\.(?:class\b|&|new|metaClass\b|\w*[cC]onstructors?\b)/;
const NESTED_TYPE_OR_CONSTANT = /^\.\p{Lu}/u;
const STATIC_MEMBER = /^\.[\p{L}_]/u;
/** Not `Orders orders = [stock: stock]`, which calls a constructor. */
const GROOVY_VARIABLE = /^(?:>+|\[\])?[ \t]+(?!as\b|in\b)\w+\b(?![ \t]*=\s*\[)/;

// What precedes it.
const CREATING = /\b(?:new|extends|with|type(?:alias)?\s+\w+\s*=)$/;
const MADE_BY_A_TEST = /@(?:\w+:)?(?:InjectMockK?s|SpyK?|Subject|Tested)\b[\w\s@:]*$/;
const TYPE_TEST = /\b(?:is|instanceof)$/;
const GROOVY_TYPE_ARGUMENT = /\w<(?:\w+,\s*)?$/;
/** A cast, or the type of a property, parameter or result, or an argument of that type. Any other colon starts supertypes. */
const ANNOTATED_TYPE =
  /\bas\??$|(?:(?:\b(?:va[lr]|def)\s+|[(,]\s*(?:@[\w:.]+(?:\([^()]*\))?\s+)*)\w+|\b(?:fun|def)\s[^(){}=]*\([^()]*\))\s*:\s*(?:[\w.]+[<[][\w\s.,?<[]*)?$/;

/** Whether a class name between these texts plainly only declares a type or reads a static member. */
export function isTypePosition(before: string, after: string, dialect: Dialect): boolean {
  if (CALLED.test(after) || REFLECTED.test(after)) return false;
  if (NESTED_TYPE_OR_CONSTANT.test(after)) return true;
  const lead = before.replace(/\b\w[\w.]*\.$/, '').trimEnd();
  if (CREATING.test(lead) || MADE_BY_A_TEST.test(lead)) return false;
  if (STATIC_MEMBER.test(after) || TYPE_TEST.test(lead)) return true;
  return dialect === 'groovy'
    ? GROOVY_VARIABLE.test(after) || GROOVY_TYPE_ARGUMENT.test(lead)
    : ANNOTATED_TYPE.test(lead);
}

/**
 * Whether the variable that the class name declares has a setter called or a property assigned anywhere in `code`.
 * That stops working when the member moves to the constructor.
 */
export function isModified(before: string, after: string, code: string): boolean {
  const variable = (/\b(\w+)\s*:\s*[\w.]*$/.exec(before) ?? /^[ \t]+(\w+)/.exec(after))?.[1];
  const modification = `\\b${variable}[?!]*\\.(?:set\\p{Lu}|@?\\w+\\s*=(?!=)|(?:apply|with|tap)\\b)`;
  return variable !== undefined && new RegExp(modification, 'u').test(code);
}
