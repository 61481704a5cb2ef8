// node --test examples/plugin/spell-out-qualifiers.test.mjs
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { testCodemod } from 'beanshift/testing';
import { spellOutQualifiers } from './spell-out-qualifiers.mjs';

test('it qualifies the fields that their names choose for, and skips one that cannot have the import', async () => {
  const { skipped } = await testCodemod(spellOutQualifiers, fileURLToPath(new URL('fixture', import.meta.url)));
  assert.deepEqual(
    skipped.map((skip) => `${skip.class} ${skip.code}`),
    ['shop.Refunds qualifier-import'],
  );
});
