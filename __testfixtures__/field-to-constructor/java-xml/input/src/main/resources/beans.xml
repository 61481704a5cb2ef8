<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:context="http://www.springframework.org/schema/context"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd
                           http://www.springframework.org/schema/context https://www.springframework.org/schema/context/spring-context.xsd">
  <context:annotation-config/>
  <bean class="app.Depot"/>
  <bean id="first" class="app.Van" primary="true"/>
  <bean id="second" class="app.Van"/>
  <alias name="second" alias="spare"/>
  <bean id="dispatch" class="app.Dispatch"/>
  <bean id="returns" class="app.Returns"><constructor-arg value="front"/></bean>
  <bean id="claims" class="app.Claims"><property name="courier" ref="second"/></bean>
</beans>
