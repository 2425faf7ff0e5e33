<?xml version="1.0" encoding="UTF-8"?>
<configuration>
  <appender name="messages" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <charset>UTF-8</charset>
      <pattern>%date{yyyy-MM-dd'T'HH:mm:ss'Z',UTC} %level %message%n</pattern>
    </encoder>
  </appender>
  <!-- These report visitors' mistakes, which the visitor is told of. -->
  <logger name="org.apache.jena" level="ERROR"/>
  <logger name="org.springframework.web" level="ERROR"/>
  <logger name="org.flywaydb" level="ERROR"/>
  <!-- A lost connection is told once, by whoever needed it. -->
  <logger name="com.zaxxer.hikari" level="ERROR"/>
  <!-- A failure to start is thrown, and the command reports it once. -->
  <logger name="org.springframework.boot.SpringApplication" level="OFF"/>
  <logger name="org.springframework.boot.web.server.servlet.context" level="ERROR"/>
  <!-- It warns of idle threads as the program ends. -->
  <logger name="org.apache.catalina.loader" level="ERROR"/>
  <root level="WARN">
    <appender-ref ref="messages"/>
  </root>
</configuration>
