import { nameOf } from '../beans/bean';
import type { Choice } from './choose';

/** What a point gets, in words that follow "It gets". */
export function describe({ rule, beans }: Choice): string {
  const names = beans.map((bean) => (bean.origin === 'library' && bean.conditions.length > 0 ? bean.id : nameOf(bean)));
  switch (rule) {
    case 'all-candidates':
      return `[${names.join(', ')}]`;
    case 'ambiguous':
      return `no single bean (${names.join(' or ')})`;
    case 'wrong-type':
      return `${names[0] ?? "a library's bean"} (of another type)`;
    case 'missing':
    case 'absent':
      return 'no bean';
    case 'container':
      return 'an object of the container';
    case 'run-time':
      return 'what is looked up at run time';
    case 'converted':
      return `${names[0] ?? "a library's bean"} (converted to the type)`;
    default:
      return names[0]!;
  }
}
