import { inBothNamespaces, type Library, mapTo } from '../definition/library';

/** Spring hands out the current one of these itself. */
export const REQUEST_OBJECTS = [
  ...inBothNamespaces('servlet', 'ServletRequest ServletResponse'),
  ...inBothNamespaces('servlet.http', 'HttpServletRequest HttpServletResponse HttpSession'),
];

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
};
