// A jscodeshift transform: it makes each private constructor parameter readonly, unless the file assigns to it.
import type { API, FileInfo } from 'jscodeshift';

export const parser = 'ts';
export const extensions = ['ts'];

export default function readonlyDependencies({ source }: FileInfo, { j }: API): string | undefined {
  const root = j(source);
  const assigned = new Set<string>();
  const note = (target: Parameters<typeof j>[0]): void => {
    for (const { name } of j(target).find(j.Identifier).nodes()) assigned.add(name);
  };
  root.find(j.AssignmentExpression).forEach(({ node }) => note(node.left));
  root.find(j.UpdateExpression).forEach(({ node }) => note(node.argument));

  const parameters = root.find(j.TSParameterProperty, { accessibility: 'private' }).filter(({ node }) => {
    const { parameter, readonly } = node;
    return !readonly && parameter.type === 'Identifier' && !assigned.has(parameter.name);
  });
  if (parameters.size() === 0) return undefined;
  return parameters.forEach(({ node }) => (node.readonly = true)).toSource();
}
