<?xml version="1.0" encoding="UTF-8"?>
<!-- Each schema is read from its jar. -->
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:context="http://www.springframework.org/schema/context"
       xmlns:rop="http://www.bookegou.com/schema/rop"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="
         http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans-3.2.xsd
         http://www.springframework.org/schema/context http://www.springframework.org/schema/context/spring-context-3.2.xsd
         http://www.bookegou.com/schema/rop http://www.bookegou.com/schema/rop/rop-1.0.xsd">
  <context:component-scan base-package="com.ropgen.realrop"/>
  <rop:annotation-driven core-pool-size="16" upload-file-types="png,txt" formatting-conversion-service="conversions"/>
  <bean id="conversions" class="org.springframework.format.support.FormattingConversionServiceFactoryBean">
    <property name="converters">
      <set>
        <bean class="com.ropgen.realrop.binding.PhoneConverter"/>
        <bean class="com.ropgen.realrop.binding.CalendarConverter"/>
      </set>
    </property>
  </bean>
</beans>
