import { abridge, cyclePath } from '../words';
import { type Markup, markup } from './markup';

interface Box {
  readonly name: string;
  readonly label: string;
  /** Clockwise from the top of the ring. */
  readonly angle: number;
  readonly width: number;
}

const BOX_HEIGHT = 28;
const ROW_HEIGHT = 60;
const LETTER_WIDTH = 7.3;
const LONGEST_LABEL = 26;
const GAP = 5;
const FULL_TURN = 2 * Math.PI;

/** Defined once for all pictures of a page. */
export const ARROW_HEAD = markup`<svg class="definitions" aria-hidden="true"><marker id="arrow" viewBox="0 0 10 10"
refX="8" refY="5" markerWidth="6" markerHeight="6" orient="auto"><path d="M0 0L10 5L0 10z"/></marker></svg>`;

/** The beans on a ring, with an arrow from each to the one that it needs. */
export function cyclePicture(cycle: readonly string[]): Markup {
  const boxes = abridge(cycle).slice(0, -1).map(boxFor);
  const widest = Math.max(...boxes.map((box) => box.width));
  // The ring is wide enough for the two boxes that stand closest side by side.
  const closest = Math.min(1, ...boxes.map(({ angle }) => Math.abs(Math.sin(angle))).filter((sine) => sine > 0.01));
  const ring = new Ring((widest / 2 + 30) / closest, (Math.max(1.4, boxes.length / 2) * ROW_HEIGHT) / 2);
  const halfWidth = Math.ceil(ring.across + (boxes.length > 2 ? widest / 2 : 0) + GAP);
  const halfHeight = Math.ceil(ring.down + BOX_HEIGHT / 2 + GAP);
  return markup`<svg class="cycle" role="img" aria-label="Cycle: ${cyclePath(cycle)}" width="${2 * halfWidth}"
viewBox="${-halfWidth} ${-halfHeight} ${2 * halfWidth} ${2 * halfHeight}">${boxes.map((box, index) => [
    ring.arrow(box, boxes[(index + 1) % boxes.length]!),
    ring.box(box),
  ])}</svg>`;
}

/** Boxes are spread evenly in height, not in angle, so that wide ones never collide at the top or the bottom. */
function boxFor(name: string, index: number, all: readonly string[]): Box {
  const letters = [...name];
  const label = letters.length > LONGEST_LABEL ? `${letters.slice(0, LONGEST_LABEL - 1).join('')}…` : name;
  // Scripts from U+1100 on are mostly twice as wide.
  const columns = [...label].reduce((sum, letter) => sum + (letter >= '\u1100' ? 2 : 1), 0);
  const way = (2 * index) / all.length;
  const angle = way <= 1 ? Math.acos(1 - 2 * way) : FULL_TURN - Math.acos(2 * way - 3);
  return { name, label, angle, width: Math.ceil(columns * LETTER_WIDTH) + 20 };
}

/** An ellipse around the origin, given by its radii. */
class Ring {
  constructor(
    readonly across: number,
    readonly down: number,
  ) {}

  box({ name, label, angle, width }: Box): Markup {
    return markup`<g transform="translate(${this.spot(angle)})"><title>${name}</title><rect x="${-width / 2}"
y="${-BOX_HEIGHT / 2}" width="${width}" height="${BOX_HEIGHT}" rx="7"/><text>${label}</text></g>`;
  }

  arrow(from: Box, to: Box): Markup {
    const start = this.leave(from, 0.01);
    const end = this.leave(to, -0.01) + (to.angle > from.angle ? 0 : FULL_TURN);
    const arc = `A${this.across.toFixed(1)} ${this.down} 0 ${end - start > Math.PI ? 1 : 0} 1 ${this.spot(end)}`;
    return markup`<path d="M${this.spot(start)} ${arc}" marker-end="url(#arrow)"/>`;
  }

  /** The angle at which the ring comes out from under a box. */
  private leave(box: Box, step: number): number {
    const [boxX, boxY] = this.pointAt(box.angle);
    for (let angle = box.angle; ; angle += step) {
      const [x, y] = this.pointAt(angle);
      if (Math.abs(x - boxX) > box.width / 2 + GAP || Math.abs(y - boxY) > BOX_HEIGHT / 2 + GAP) return angle;
    }
  }

  private pointAt(angle: number): [number, number] {
    return [this.across * Math.sin(angle), -this.down * Math.cos(angle)];
  }

  private spot(angle: number): string {
    return this.pointAt(angle)
      .map((value) => value.toFixed(1))
      .join(' ');
  }
}
