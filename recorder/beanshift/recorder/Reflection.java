package beanshift.recorder;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reaches Spring by name, so that one recorder serves every version and class loader. */
final class Reflection {

    private static final ClassValue<List<Method>> METHODS = new ClassValue<List<Method>>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
            List<Method> methods = new ArrayList<>();
            for (Class<?> owner : lineage(type)) methods.addAll(Arrays.asList(owner.getDeclaredMethods()));
            methods.addAll(Arrays.asList(type.getMethods()));
            return methods;
        }
    };

    private Reflection() {}

    /** The class and its superclasses, without Object. */
    static List<Class<?>> lineage(Class<?> type) {
        List<Class<?>> classes = new ArrayList<>();
        for (Class<?> next = type; next != null && next != Object.class; next = next.getSuperclass()) classes.add(next);
        return classes;
    }

    /** Whether the object has a type, which is named without "org.springframework.". */
    static boolean is(Object object, String springType) {
        return object != null && extendsType(object.getClass(), "org.springframework." + springType);
    }

    static boolean extendsType(Class<?> type, String name) {
        if (type == null) return false;
        for (Class<?> implemented : type.getInterfaces()) if (extendsType(implemented, name)) return true;
        return type.getName().equals(name) || extendsType(type.getSuperclass(), name);
    }

    @SuppressWarnings("unchecked")
    static <Result> Result call(Object object, String name, Object... arguments) {
        for (Method method : METHODS.get(object.getClass())) {
            if (!method.getName().equals(name) || !accepts(method, arguments)) continue;
            try {
                method.setAccessible(true);
                return (Result) method.invoke(object, arguments);
            } catch (ReflectiveOperationException error) {
                throw new IllegalStateException(error);
            }
        }
        throw new UnsupportedOperationException(name);
    }

    /** Null if the object is null or has no such field. */
    @SuppressWarnings("unchecked")
    static <Value> Value field(Object object, String name) {
        if (object == null) return null;
        for (Class<?> owner : lineage(object.getClass())) {
            for (Field field : owner.getDeclaredFields()) if (field.getName().equals(name)) return (Value) read(
                field,
                object
            );
        }
        return null;
    }

    /** The first value of a type among the object's own fields, whose names differ between versions. */
    static Object fieldOfType(Object object, String springType) {
        for (Class<?> owner : lineage(object.getClass())) {
            for (Field field : owner.getDeclaredFields()) {
                Object value = read(field, object);
                if (is(value, springType)) return value;
            }
        }
        return null;
    }

    static Object read(Field field, Object object) {
        try {
            field.setAccessible(true);
            return field.get(object);
        } catch (IllegalAccessException error) {
            throw new IllegalStateException(error);
        }
    }

    /** A name that is the same in every run: a generated class goes by what it stands for. */
    static String nameOf(Class<?> type) {
        if (Proxy.isProxyClass(type) && type.getInterfaces().length > 0) return type.getInterfaces()[0].getName();
        return type.getName().replaceFirst("(\\$\\$|\\$MockitoMock\\$|\\$ByteBuddy\\$|/0x).*", "");
    }

    private static boolean accepts(Method method, Object[] arguments) {
        Class<?>[] types = method.getParameterTypes();
        if (types.length != arguments.length) return false;
        for (int index = 0; index < types.length; index++) {
            if (!types[index].isPrimitive() && !types[index].isInstance(arguments[index])) return false;
        }
        return true;
    }
}
