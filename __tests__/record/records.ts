import type { BeanRecord, HeldBean, RecordedBean, RecordedField } from '../../src/record/format';

export function record(...contexts: RecordedBean[][]): BeanRecord {
  return { format: 'beanshift-record', version: 1, contexts: contexts.map((beans) => ({ beans })) };
}

/** Its class is the name with a capital, in the package shop. */
export function bean(name: string, more: Partial<RecordedBean> = {}, ...fields: RecordedField[]): RecordedBean {
  const type = more.class ?? `shop.${name[0]!.toUpperCase()}${name.slice(1)}`;
  const classes = [{ name: type, checksum: '1', fields }];
  return { name, aliases: [], class: type, created: true, proxies: [], dependencies: [], classes, ...more };
}

export function field(name: string, held: (string | HeldBean)[], more: Partial<RecordedField> = {}): RecordedField {
  const beans = held.map((one) => (typeof one === 'string' ? { name: one } : one));
  return { name, holds: held.length > 0 ? 'bean' : 'null', beans, ...more };
}
