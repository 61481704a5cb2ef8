import type { Schema } from '../config/schema';
import { BUILT_IN_LIBRARIES } from '../libraries/built-in';

/** A plug-in's library may state whatever one of ours does, in the same shape. So a new kind of fact needs no entry here. */
export const LIBRARY_SCHEMA: Schema = {
  type: 'object',
  required: ['name'],
  properties: Object.fromEntries(
    BUILT_IN_LIBRARIES.flatMap((library) => Object.entries(library))
      .filter(([, value]) => Object.keys(value).length > 0)
      .map(([fact, value]) => [fact, shapeOf(value)]),
  ),
};

function shapeOf(value: unknown, isItem = false): Schema {
  if (Array.isArray(value)) return { type: 'array', items: shapeOf(value[0] ?? '', true) };
  if (typeof value !== 'object' || value === null) return { type: typeof value };
  // An object in a list has fixed keys. Any other is a table by name.
  if (!isItem) return { type: 'object', additionalProperties: shapeOf(Object.values(value)[0]) };
  const properties = Object.fromEntries(Object.entries(value).map(([key, own]) => [key, shapeOf(own)]));
  return { type: 'object', properties, additionalProperties: true };
}
