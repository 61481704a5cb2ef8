import type { CodemodOptions } from '../../../../src/config/options';
import type { PhaseRequest } from '../../../../src/plan/project';
import type { InjectedMember, Point } from '../../../../src/spring/points/members';
import type { Codebase } from '../../../../src/spring/project/codebase';
import { obstacle, type Obstacle } from '../../../../src/spring/safety/obstacle';
import { isAlreadyFinal, type Move, movesOf } from './moves';
import { parameterFor, redundancyObstacle } from './redundant';

/** The members that the phase is about. Each starts out movable, and is held back for the first reason found. */
export class Candidates {
  readonly held = new Map<InjectedMember, Obstacle>();
  /** Fields that the constructor fills already, so that only their annotations go. */
  readonly redundant: (readonly Move[])[] = [];
  private readonly moves = new Map<InjectedMember, readonly Move[]>();
  private readonly byPoint = new Map<Point, Move>();

  constructor(codebase: Codebase, members: readonly InjectedMember[], phase: PhaseRequest) {
    const { options } = phase;
    for (const member of members) {
      const moves = movesOf(codebase, member, phase);
      if (!Array.isArray(moves)) this.held.set(member, moves);
      else if (moves.some((move) => parameterFor(codebase, move) || isAlreadyFinal(codebase, move))) {
        this.addRedundant(codebase, moves, options);
      } else {
        this.moves.set(member, moves);
        for (const move of moves) this.byPoint.set(move.point, move);
      }
    }
  }

  get movable(): InjectedMember[] {
    return [...this.moves.keys()];
  }

  movesOf(member: InjectedMember): readonly Move[] {
    return this.moves.get(member) ?? [];
  }

  /** The point's move, while nothing holds it back. */
  moveOf(point: Point): Move | undefined {
    const move = this.byPoint.get(point);
    return move && this.moves.has(move.member) ? move : undefined;
  }

  hold(member: InjectedMember, reason: Obstacle): void {
    if (this.moves.delete(member)) this.held.set(member, reason);
  }

  private addRedundant(codebase: Codebase, moves: readonly Move[], options: CodemodOptions): void {
    const reasons = moves.map((move) => {
      const parameter = parameterFor(codebase, move);
      if (parameter) return redundancyObstacle(codebase, move, parameter, options);
      return obstacle('no-equivalent', 'The field is final and already has a value, which Spring overwrites.');
    });
    const reason = reasons.find(Boolean);
    if (reason) this.held.set(moves[0]!.member, reason);
    else this.redundant.push(moves);
  }
}
