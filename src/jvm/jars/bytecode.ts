import { DamagedError } from './archive';
import type { MethodCall, MethodCode } from './class-file';
import { Attributes, Cursor, TAG, type ConstantPool } from './constant-pool';

const OPCODE = {
  ldc: 0x12,
  ldcWide: 0x13,
  iinc: 0x84,
  tableSwitch: 0xaa,
  lookupSwitch: 0xab,
  getStatic: 0xb2,
  putStatic: 0xb3,
  getField: 0xb4,
  putField: 0xb5,
  invokeDynamic: 0xba,
  new: 0xbb,
  wide: 0xc4,
} as const;

const CALLS = new Map<number, MethodCall['kind']>([
  [0xb6, 'virtual'],
  [0xb7, 'special'],
  [0xb8, 'static'],
  [0xb9, 'virtual'],
]);

/** The bytes of operands of each opcode, sixteen opcodes to a group. Those of a switch and of `wide` vary. */
const OPERAND_BYTES = [
  ...[
    '0000000000000000 1212211111000000 0000000000000000 0000001111100000',
    '0000000000000000 0000000000000000 0000000000000000 0000000000000000',
    '0000200000000000 0000000002222222 2222222221000000 0022222224421200',
    '2200032244',
  ]
    .join('')
    .replaceAll(' ', ''),
].map(Number);

/** The kinds of method handle below this one stand for fields. */
const FIRST_METHOD_HANDLE = 5;

/** For each bootstrap method of a class, the pool indexes of its handle and its arguments. */
export type Bootstraps = readonly { readonly handle: number; readonly arguments: readonly number[] }[];

type Uses = { [Kind in keyof MethodCode]: MethodCode[Kind][number][] };

/** `attribute` is at the start of a Code attribute. */
export function readCode(attribute: Cursor, pool: ConstantPool, bootstraps: Bootstraps): MethodCode {
  const code = instructionsOf(attribute);
  const uses: Uses = { calls: [], instantiates: [], classConstants: [], strings: [], fieldReads: [], fieldWrites: [] };
  for (let at = 0; at < code.length; at += instructionLength(code, at)) {
    const opcode = code.readUInt8(at);
    const operand = (): number => (opcode === OPCODE.ldc ? code.readUInt8(at + 1) : code.readUInt16BE(at + 1));
    const kind = CALLS.get(opcode);
    if (kind) uses.calls.push({ ...pool.member(operand()), kind });
    else if (opcode === OPCODE.new) uses.instantiates.push(pool.className(operand()));
    else if (opcode === OPCODE.ldc || opcode === OPCODE.ldcWide) useConstant(operand(), pool, uses);
    else if (opcode === OPCODE.getField || opcode === OPCODE.getStatic) uses.fieldReads.push(pool.member(operand()));
    else if (opcode === OPCODE.putField || opcode === OPCODE.putStatic) uses.fieldWrites.push(pool.member(operand()));
    else if (opcode === OPCODE.invokeDynamic) useBootstrap(bootstraps[pool.entry(operand()).u2()], pool, uses);
  }
  return uses;
}

/** The names that debug information gives the local variables that exist from the start, by their index. */
export function initialVariables(attribute: Cursor, pool: ConstantPool): Map<number, string> {
  const cursor = new Cursor(attribute.bytes, attribute.at + 8 + instructionsOf(attribute).length);
  const handlers = cursor.u2();
  cursor.at += handlers * 8;
  const table = new Attributes(cursor, pool).get('LocalVariableTable');
  const names = new Map<number, string>();
  for (let count = table?.u2() ?? 0; table && count > 0; count--) {
    const [start, , name, , index] = [table.u2(), table.u2(), table.u2(), table.u2(), table.u2()];
    if (start === 0) names.set(index, pool.text(name));
  }
  return names;
}

function instructionsOf({ bytes, at }: Cursor): Buffer {
  return bytes.subarray(at + 8, at + 8 + bytes.readUInt32BE(at + 4));
}

function instructionLength(code: Buffer, at: number): number {
  const opcode = code.readUInt8(at);
  const table = (at + 4) & ~3;
  let operands = OPERAND_BYTES[opcode];
  if (opcode === OPCODE.wide) operands = code[at + 1] === OPCODE.iinc ? 5 : 3;
  else if (opcode === OPCODE.lookupSwitch) operands = table - at + 7 + 8 * code.readUInt32BE(table + 4);
  else if (opcode === OPCODE.tableSwitch) {
    operands = table - at + 11 + 4 * (code.readInt32BE(table + 8) - code.readInt32BE(table + 4) + 1);
  }
  if (operands === undefined || operands < 0 || at + operands >= code.length) {
    throw new DamagedError('it has an unknown instruction');
  }
  return 1 + operands;
}

function useBootstrap(bootstrap: Bootstraps[number] | undefined, pool: ConstantPool, uses: Uses): void {
  if (!bootstrap) throw new DamagedError('it lacks a bootstrap method');
  const { owner } = handleAt(bootstrap.handle, pool) ?? {};
  if (owner === 'java.lang.invoke.StringConcatFactory') {
    // In the recipe, U+0001 stands for an operand and U+0002 for one of the constants that follow.
    const texts = bootstrap.arguments.map((index) => String(pool.value(index)).replaceAll('\u0002', '\u0001'));
    uses.strings.push(...texts.flatMap((text) => text.split('\u0001')).filter(Boolean));
  } else if (owner !== 'java.lang.runtime.ObjectMethods') {
    for (const index of bootstrap.arguments) useConstant(index, pool, uses);
  }
}

function useConstant(index: number, pool: ConstantPool, uses: Uses): void {
  const tag = pool.tag(index);
  if (tag === TAG.string) uses.strings.push(String(pool.value(index)));
  else if (tag === TAG.class) uses.classConstants.push(pool.className(index));
  const call = tag === TAG.methodHandle ? handleAt(index, pool) : undefined;
  if (call) uses.calls.push(call);
  if (call?.name === '<init>') uses.instantiates.push(call.owner);
}

function handleAt(index: number, pool: ConstantPool): MethodCall | undefined {
  const handle = pool.entry(index);
  return handle.u1() >= FIRST_METHOD_HANDLE ? { ...pool.member(handle.u2()), kind: 'reference' } : undefined;
}
