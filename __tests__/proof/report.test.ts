import { createStyle } from '../../src/report/style';
import { proofText } from '../../src/report/text/proof';

const place = (name: string, line: number, member: string, reason: string) => ({
  file: `src/${name}.java`,
  line,
  class: `shop.${name}`,
  member,
  reason,
});

test('what was not seen is counted, and listed with one line for each class', () => {
  const unseen = [
    place('Batch', 5, '', 'not-created'),
    place('Batch', 7, 'stock', 'not-created'),
    place('Batch', 8, 'clock', 'not-created'),
    place('Orders', 9, 'audit', 'no-bean'),
  ];
  const proof = { command: 'mvn test', runs: 2, contexts: 1, changed: 10, seen: 6, unseen, disproved: 0 };
  expect(proofText({ proof, phases: [], summary: { files: 3 } }, createStyle(false))).toBe(`
== Proof (2 runs of mvn test)

Not seen, since no context created the class (3)
  src/Batch.java:5  Batch: stock, clock

Not seen, since the field held null or a value that is no bean (1)
  src/Orders.java:9  Orders: audit

The command passes with every change.
6 of 10 changed points were seen in a running container, with the same beans as before.
`);
});
