package app;

import jakarta.annotation.Resource;
import jakarta.inject.Provider;
import java.lang.reflect.Proxy;
import java.util.*;
import org.aopalliance.intercept.*;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.beans.factory.*;
import org.springframework.beans.factory.annotation.*;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.*;

/** Everything that the recorder must not call prints a line, so a recorded run has to print what a plain one does. */
public class Main {
    static <T> T trace(String event, T result) {
        System.out.println("called " + event);
        return result;
    }

    public interface Channel { default void send() {} }
    public interface Store {}
    public interface Audit {}

    public static class Mail implements Channel {
        @Override public int hashCode() { return trace("hashCode", 1); }
        @Override public boolean equals(Object other) { return trace("equals", other == this); }
        @Override public String toString() { return trace("toString", "mail"); }
    }

    public static class Sms implements Channel {}
    public static class Ledger {}
    public static class Draft { @Autowired Ledger ledger; }
    public static class Cart {}
    public static class Archive { public Archive() { trace("new Archive", null); } }
    public static class Late { @Autowired Ledger ledger; }

    public static class Stores implements FactoryBean<Store> {
        public Store getObject() { return trace("getObject", new Store() {}); }
        public Class<?> getObjectType() { return trace("getObjectType", Store.class); }
    }

    public static class Timing implements MethodInterceptor {
        public Object invoke(MethodInvocation call) throws Throwable { return trace("advice", call.proceed()); }
    }

    public static class Base { @Autowired Ledger inherited; }

    public static class Desk extends Base {
        @Autowired Channel primary;
        @Autowired @Qualifier("sms") Channel qualified;
        @Autowired List<Channel> list;
        @Autowired Map<String, Channel> map;
        @Autowired Channel[] array;
        @Autowired Optional<Ledger> present;
        @Autowired Optional<Runnable> absent;
        @Autowired(required = false) Runnable missing;
        @Autowired ObjectProvider<Archive> provider;
        @Autowired ObjectProvider<Store> productProvider;
        @Autowired @Qualifier("sms") Provider<Channel> qualifiedProvider;
        @Autowired @Lazy Archive lazy;
        @Autowired @Lazy Channel lazyPrimary;
        @Autowired @Lazy List<Channel> lazyList;
        @Resource(name = "text") @Lazy Channel lazyByAlias;
        @Autowired Draft prototype;
        @Autowired Cart scoped;
        @Autowired Store product;
        @Autowired Audit wrapped;
        @Autowired ApplicationContext context;
        @Value("hunter2") String password;
        Map<String, String> data = Map.of("hunter2", "hunter2");
        final List<Channel> copy;
        List<Object> trap = Collections.unmodifiableList(new AbstractList<>() {
            public Object get(int index) { return trace("get", null); }
            public int size() { return trace("size", 1); }
        });

        Desk(List<Channel> channels) { copy = Collections.unmodifiableList(channels); }
    }

    @Configuration
    public static class Beans {
        @Bean @Primary Mail mail() { return new Mail(); }
        @Bean({"sms", "text"}) Channel sms() { return new Sms(); }
        @Bean Ledger ledger() { return new Ledger(); }
        @Bean Audit audit() { return new Audit() {}; }
        @Bean Stores store() { return new Stores(); }
        @Bean @Lazy Archive archive() { return new Archive(); }
        @Bean @Lazy Late late() { return new Late(); }
        @Bean @Scope("prototype") Draft draft() { return new Draft(); }
        @Bean @Scope(value = "prototype", proxyMode = ScopedProxyMode.TARGET_CLASS) Cart cart() { return trace("new Cart", new Cart()); }
        @Bean Desk desk(List<Channel> channels) { return new Desk(channels); }

        @Bean static BeanPostProcessor proxies() {
            return new BeanPostProcessor() {
                @Override public Object postProcessAfterInitialization(Object bean, String name) {
                    if (bean instanceof Audit) {
                        return Proxy.newProxyInstance(Main.class.getClassLoader(), new Class<?>[] {Audit.class},
                                (proxy, method, arguments) -> trace("handler", method.invoke(bean, arguments)));
                    }
                    if (!(bean instanceof Ledger || bean instanceof Sms)) return bean;
                    ProxyFactory factory = new ProxyFactory(bean);
                    factory.addAdvice(new Timing());
                    return factory.getProxy();
                }
            };
        }
    }

    public static class Branch { @Autowired Ledger fromParent; }

    public static void main(String[] arguments) {
        AnnotationConfigApplicationContext parent = new AnnotationConfigApplicationContext(Beans.class);
        parent.getBean("late");
        AnnotationConfigApplicationContext child = new AnnotationConfigApplicationContext();
        child.setParent(parent);
        child.registerBean("branch", Branch.class);
        child.refresh();
    }
}
