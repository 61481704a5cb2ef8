package lib;

import org.springframework.beans.factory.FactoryBean;

public abstract class Maker<T> implements FactoryBean<T> {}
