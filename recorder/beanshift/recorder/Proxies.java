package beanshift.recorder;

import static beanshift.recorder.Reflection.field;
import static beanshift.recorder.Reflection.is;
import static beanshift.recorder.Reflection.nameOf;

import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;

/** The Spring AOP proxies around an object. It reads fields only: a call could create the target or run an advice. */
final class Proxies {

    /** The object, then what each proxy stands in front of. */
    final List<Object> objects = new ArrayList<>();
    /** Such as "cglib(TransactionInterceptor)", the outermost first. */
    final List<String> descriptions = new ArrayList<>();
    /** The source of the innermost proxy's target, if that is looked up at each call. */
    Object lateTarget;

    Proxies(Object outermost) {
        for (Object object = outermost; object != null;) {
            objects.add(object);
            Object advised = advisedOf(object);
            if (advised == null) break;
            descriptions.add((Proxy.isProxyClass(object.getClass()) ? "jdk" : "cglib") + adviceOf(advised));
            Object source = field(advised, "targetSource");
            object = is(source, "aop.target.SingletonTargetSource") ? field(source, "target") : null;
            if (object == null) lateTarget = source;
        }
    }

    Object innermost() {
        return objects.get(objects.size() - 1);
    }

    static Object handlerOf(Object object) {
        return Proxy.isProxyClass(object.getClass()) ? Proxy.getInvocationHandler(object) : null;
    }

    private static Object advisedOf(Object object) {
        Object handler = handlerOf(object);
        if (handler == null && object.getClass().getName().contains("CGLIB$$")) {
            for (Field field : object.getClass().getDeclaredFields()) {
                if (field.getName().equals("CGLIB$CALLBACK_0")) handler = Reflection.read(field, object);
            }
        }
        boolean isSpringAop = handler != null && handler.getClass().getName().startsWith("org.springframework.aop.");
        return isSpringAop ? field(handler, "advised") : null;
    }

    private static String adviceOf(Object advised) {
        List<String> names = new ArrayList<>();
        List<?> advisors = field(advised, "advisors");
        for (Object advisor : advisors.toArray()) {
            String name = adviceName(advisor);
            names.add(name.substring(name.lastIndexOf('.') + 1).replace('#', '.'));
        }
        // Aspects without an order of their own follow that of the scan, which differs between builds.
        names.sort(null);
        return "(" + String.join(", ", names) + ")";
    }

    private static String adviceName(Object advisor) {
        // Such an advisor fetches its advice when it is first used, so that field differs from run to run.
        if (is(advisor, "aop.support.AbstractBeanFactoryPointcutAdvisor")) return nameOf(advisor.getClass());
        if (!advisor.getClass().getName().startsWith("org.springframework.aop.")) return nameOf(advisor.getClass());
        Object advice = field(advisor, "advice");
        Object source = advice == null ? advisor : advice;
        boolean isAspect = source.getClass().getName().startsWith("org.springframework.aop.aspectj.");
        Class<?> aspect = isAspect ? field(source, "declaringClass") : null;
        return aspect == null ? nameOf(source.getClass()) : aspect.getName() + "#" + field(source, "methodName");
    }
}
