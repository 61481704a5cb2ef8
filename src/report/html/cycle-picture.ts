import { posix } from 'node:path';
import type { CycleEdge } from '../../plan/project';
import { digits, shortName, where } from '../../support/words';
import { type Cycle, NO_MEMBER, pathOf, shownEdges } from '../cycle-words';
import { type Markup, markup } from './markup';

const BOX_HEIGHT = 26;
const ROW_HEIGHT = 70;
const LETTER_WIDTH = 7.3;
const LONGEST_LABEL = 52;
/** From the left: the way back to the first bean, the boxes, the arrows between them, and the arrows' labels. */
const [RETURN_X, BOX_X, ARROW_X, LABEL_X] = [2, 26, 44, 56];

/** Defined once for all pictures of a page. */
export const ARROW_HEADS = markup`<svg class="definitions" aria-hidden="true">${['arrow', 'cut-arrow'].map(
  (id) => markup`<marker id="${id}" viewBox="0 0 10 10" refX="8" refY="5" markerWidth="6" markerHeight="6"
orient="auto"><path d="M0 0L10 5L0 10z"/></marker>`,
)}</svg>`;

interface Row {
  readonly bean: string;
  readonly member: string;
  readonly place: string;
  readonly tooltip: string;
}

/** The beans one below another. Each arrow names its field and line, and the one back to the top is the cut. */
export function cyclePicture(cycle: Cycle): Markup {
  const rows = shownEdges(cycle).map(rowOf);
  const right = rows.flatMap(({ bean, member, place }) => [
    BOX_X + boxWidth(bean),
    LABEL_X + Math.max(widthOf(member), widthOf(place)),
  ]);
  const [width, height] = [Math.max(...right) + 4, rows.length * ROW_HEIGHT + 4];
  return markup`<svg class="cycle" role="img" aria-label="Cycle: ${pathOf(cycle)}" width="${width}"
viewBox="0 -2 ${width} ${height}">${rows.map((row, index) => rowMarkup(row, index * ROW_HEIGHT, index === rows.length - 1))}</svg>`;
}

function rowOf(edge: CycleEdge | number): Row {
  if (typeof edge === 'number') return { bean: `(${digits(edge)} more)`, member: '', place: '', tooltip: '' };
  const { from, at } = edge;
  if (!at) return { bean: from, member: '', place: NO_MEMBER, tooltip: from };
  const place = where({ ...at, file: posix.basename(at.file) });
  return { bean: from, member: shortName(at), place, tooltip: `${from}: ${shortName(at)} at ${where(at)}` };
}

function rowMarkup({ bean, member, place, tooltip }: Row, top: number, isCut: boolean): Markup {
  const [start, end] = [top + BOX_HEIGHT + 1, top + ROW_HEIGHT - 2];
  const way = isCut ? `V${end} H${RETURN_X} V${BOX_HEIGHT / 2} H${BOX_X - 2}` : `V${end}`;
  return markup`<g${isCut && markup` class="cut"`}><title>${tooltip}</title>
<rect x="${BOX_X}" y="${top}" width="${boxWidth(bean)}" height="${BOX_HEIGHT}" rx="7"/>
<text class="bean" x="${BOX_X + 10}" y="${top + BOX_HEIGHT / 2}">${fitted(bean)}</text>
<path d="M${ARROW_X} ${start} ${way}" marker-end="url(#${isCut ? 'cut-arrow' : 'arrow'})"/>
<text class="member" x="${LABEL_X}" y="${start + 13}">${fitted(member)}</text>
<text class="place" x="${LABEL_X}" y="${start + 29}">${fitted(place)}</text></g>`;
}

/** The end of a label says the most: the member, or the line. */
function fitted(label: string): string {
  const letters = [...label];
  return letters.length > LONGEST_LABEL ? `…${letters.slice(1 - LONGEST_LABEL).join('')}` : label;
}

function widthOf(label: string): number {
  // Scripts from U+1100 on are mostly twice as wide.
  const columns = [...fitted(label)].reduce((sum, letter) => sum + (letter >= '\u1100' ? 2 : 1), 0);
  return Math.ceil(columns * LETTER_WIDTH);
}

function boxWidth(bean: string): number {
  return Math.max(widthOf(bean), 20) + 20;
}
