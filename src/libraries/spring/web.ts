import { type Library, mapTo, methodsOf, within, words } from '../definition/library';
import { ANY_OF_SPRING, SPRING } from './framework';

const WEB = `${SPRING}.web.bind.annotation`;

/** Their `value` lists packages. From Spring 6.1 on, `name` names the bean. */
export const ADVICE_STEREOTYPES = within(WEB, 'ControllerAdvice RestControllerAdvice');

export const web: Library = {
  name: 'Spring Web',
  types: {
    ...mapTo(
      within(WEB, 'RequestMapping GetMapping PostMapping PutMapping PatchMapping DeleteMapping ResponseBody'),
      [],
    ),
    [`${SPRING}.web.client.RestTemplate`]: [`${SPRING}.web.client.RestOperations`],
  },
  stereotypes: { [`${WEB}.RestController`]: 'value', ...mapTo(ADVICE_STEREOTYPES, 'name') },
  beanNames: words(`error viewResolver localeResolver themeResolver multipartResolver dispatcherServlet
    messageConverters servletContext contextParameters contextAttributes`),
  collects: [
    {
      into: words(`RequestMappingHandlerMapping RequestMappingHandlerAdapter HandlerMapping HandlerExceptionResolver
        ConversionService FormattingConversionService ContentNegotiationManager ResourceUrlProvider LocaleResolver
        HandlerMappingIntrospector PathMatcher UrlPathHelper`),
      from: words('WebMvcConfigurer WebMvcConfigurerAdapter WebFluxConfigurer Converter GenericConverter Formatter'),
    },
  ],
  collectedBySpring: [
    `${SPRING}.web.servlet.**`,
    `${SPRING}.web.filter.*`,
    `${SPRING}.web.reactive.config.*`,
    `${SPRING}.boot.web.servlet.*`,
    'javax.servlet.*',
    'jakarta.servlet.*',
  ],
  neverRegisters: [`${WEB}.*`],
  takesClassOnly: [...ADVICE_STEREOTYPES, ...methodsOf(ANY_OF_SPRING, 'methodOn linkTo')],
};
