import type { CommandSpec } from '../command-spec';
import { apply } from './apply';
import { check } from './check';
import { explain } from './explain';
import { init } from './init';
import { plan } from './plan';
import { record } from './record';
import { scan } from './scan';
import { undo } from './undo';
import { verify } from './verify';

const SPECS = { init, scan, plan, apply, undo, record, check, verify, explain };

export type CommandName = keyof typeof SPECS;

/** In the order of the help. Each has its code in bin/run/<name>.ts. */
export const COMMANDS: Readonly<Record<CommandName, CommandSpec>> = SPECS;

export const COMMAND_NAMES = Object.keys(COMMANDS) as CommandName[];
