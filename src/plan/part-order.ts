import { firstBreaking } from './self-check';

/** What is known about landing some pieces of a plan without the others. */
export interface Constraints<Piece> {
  /** The pieces that must land before this one. */
  needs(piece: Piece): readonly Piece[];
  /** Nothing if the project is sound with just these pieces. Otherwise those of them that show a fault, if any do. */
  culprits(landed: readonly Piece[]): readonly Piece[] | undefined;
}

/** Up to this many pieces, checking after each costs no more than screening them. */
const FEW = 16;

/**
 * Batches of pieces, in an order in which the project is sound after each. A batch has several pieces only if none of
 * them can go first. `pieces` must have each after those that it needs, and be sound as a whole.
 */
export function soundOrder<Piece>(pieces: readonly Piece[], constraints: Constraints<Piece>): Piece[][] {
  const landed = pieces.length > FEW ? independentPieces(pieces, constraints) : [];
  const batches = landed.map((piece) => [piece]);
  let waiting = without(pieces, landed);
  const canLand = (batch: readonly Piece[]): boolean => {
    if (batch.length === waiting.length) return true;
    const rest = new Set(without(waiting, batch));
    if (batch.some((piece) => constraints.needs(piece).some((needed) => rest.has(needed)))) return false;
    return constraints.culprits([...landed, ...batch]) === undefined;
  };
  const land = (batch: Piece[]): void => {
    batches.push(batch);
    landed.push(...batch);
    waiting = without(waiting, batch);
  };
  while (waiting.length > 0) {
    const round = waiting;
    for (const piece of round) if (canLand([piece])) land([piece]);
    if (waiting === round) land(smallestBatch(waiting, canLand));
  }
  return batches;
}

/**
 * The pieces that need no other, found with a number of checks that grows as the logarithm of theirs: one check reads
 * the whole project, and there may be a thousand packages. Of any two positions, the earlier has a 0 at some bit
 * where the later has a 1. So landing those with a 0, bit by bit, tries each piece without each later one.
 */
function independentPieces<Piece>(pieces: readonly Piece[], constraints: Constraints<Piece>): Piece[] {
  const suspects = new Set<Piece>();
  const isFaulty = (some: readonly Piece[]): boolean => constraints.culprits(some) !== undefined;
  const screen = (trial: readonly Piece[]): void => {
    for (;;) {
      const landed = without(trial, suspects);
      const culprits = landed.length > 0 ? constraints.culprits(landed) : undefined;
      if (!culprits) return;
      for (const piece of culprits.length > 0 ? culprits : [firstBreaking(landed, isFaulty)]) suspects.add(piece);
    }
  };
  // Suspects go last, which is a new order to screen.
  for (let known = -1; known < suspects.size;) {
    known = suspects.size;
    for (let bit = 1; bit < pieces.length; bit *= 2) screen(pieces.filter((_, index) => (index & bit) === 0));
    if (suspects.size > 0) screen(pieces);
    for (const piece of pieces) {
      if (constraints.needs(piece).some((needed) => suspects.has(needed))) suspects.add(piece);
    }
  }
  return without(pieces, suspects);
}

/** A batch that can land, and from which no single piece can be left out. */
function smallestBatch<Piece>(waiting: readonly Piece[], canLand: (batch: readonly Piece[]) => boolean): Piece[] {
  let size = 2;
  while (size < waiting.length && !canLand(waiting.slice(0, size))) size++;
  let batch = waiting.slice(0, size);
  for (const piece of batch.slice(0, -1).reverse()) {
    const smaller = without(batch, [piece]);
    if (canLand(smaller)) batch = smaller;
  }
  return batch;
}

function without<Piece>(pieces: readonly Piece[], unwanted: Iterable<Piece>): Piece[] {
  const left = new Set(unwanted);
  return pieces.filter((piece) => !left.has(piece));
}
