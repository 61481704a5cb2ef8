import { type Library, mapTo, within } from '../definition/library';
import { SPRING } from './framework';

export const FEIGN_CLIENT = within(`${SPRING}.cloud`, 'openfeign.FeignClient netflix.feign.FeignClient');

export const cloud: Library = {
  name: 'Spring Cloud',
  types: mapTo(FEIGN_CLIENT, []),
  qualifiers: [`${SPRING}.cloud.client.loadbalancer.LoadBalanced`],
};
