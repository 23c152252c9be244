<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-app_6_0.xsd"
         version="6.0" metadata-complete="true">
  <!-- No jar has anything for the container to find. -->
  <absolute-ordering/>
  <listener>
    <listener-class>io.sprunje.explorer.Deployment</listener-class>
  </listener>
  <!-- Used only under SPRUNJE_EXPLORER_ACCESS=role:NAME. -->
  <login-config>
    <auth-method>BASIC</auth-method>
  </login-config>
</web-app>
