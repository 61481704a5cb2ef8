import { inBothNamespaces, type Library, mapTo, methodsOf } from '../definition/library';

/** Spring hands out the current one of these itself. */
export const REQUEST_OBJECTS = [
  ...inBothNamespaces('servlet', 'ServletRequest ServletResponse'),
  ...inBothNamespaces('servlet.http', 'HttpServletRequest HttpServletResponse HttpSession'),
];

const COMPONENTS = ['servlet', 'servlet.http'].flatMap((name) => inBothNamespaces(name, '*Filter *Servlet *Listener'));

/** The names that libraries give their servlets, filters and listeners, for when there is no jar to show it. */
export const NAMED_LIKE_COMPONENT =
  /(?:Filter|Servlet|(?:ContextLoader|Request\w*|Session\w*)Listener|SessionEventPublisher)(?:Bean|Proxy|Adapter)?$/;

export const servlet: Library = {
  name: 'the servlet container',
  types: mapTo(REQUEST_OBJECTS, []),
  instantiates: [
    ...inBothNamespaces('servlet.annotation', 'WebServlet WebFilter WebListener'),
    ...inBothNamespaces('servlet.jsp.tagext', 'Tag SimpleTag TagSupport BodyTagSupport SimpleTagSupport'),
    'org.springframework.web.WebApplicationInitializer',
    'org.springframework.boot.**.SpringBootServletInitializer',
    'org.springframework.web.context.support.SpringBeanAutowiringSupport',
  ],
  // Without an annotation, the container creates only what web.xml or code names.
  leavesToSpring: COMPONENTS,
  injectsResources: COMPONENTS,
  takesKey: inBothNamespaces('servlet', '**').flatMap((owner) =>
    methodsOf(owner, 'getAttribute setAttribute removeAttribute'),
  ),
};
