import { type Library, methodsOf, within, words } from '../definition/library';
import { SPRING } from './framework';

export const security: Library = {
  name: 'Spring Security',
  collects: [
    {
      into: words('AuthenticationManager AuthenticationConfiguration HttpSecurity'),
      from: words('UserDetailsService PasswordEncoder AuthenticationProvider'),
    },
  ],
  collectedBySpring: within(`${SPRING}.security`, 'web.** config.** access.**'),
  takesClassOnly: methodsOf(`${SPRING}.security.**`, 'addFilterBefore addFilterAfter addFilterAt'),
};
