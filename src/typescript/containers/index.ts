import type { Container } from '../model/model';
import { inversify } from './inversify';
import { agGrid, openSumi, typeDi } from './look-alikes';
import { malagu } from './malagu';
import { midway } from './midway';
import { nest } from './nest';
import { springStyle } from './spring-style';

/** To add a container, describe it in a file of this folder and list it here. */
export const CONTAINERS: readonly Container[] = [
  springStyle,
  inversify,
  nest,
  midway,
  malagu,
  openSumi,
  typeDi,
  agGrid,
];
