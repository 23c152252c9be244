<?xml version="1.0" encoding="UTF-8"?>
<persistence xmlns="https://jakarta.ee/xml/ns/persistence" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
             xsi:schemaLocation="https://jakarta.ee/xml/ns/persistence https://jakarta.ee/xml/ns/persistence/persistence_3_2.xsd"
             version="3.2">
  <persistence-unit name="store" transaction-type="RESOURCE_LOCAL">
    <class>io.sprunje.demo.store.Album</class>
    <class>io.sprunje.demo.store.Artist</class>
    <class>io.sprunje.demo.store.Contact</class>
    <class>io.sprunje.demo.store.Customer</class>
    <class>io.sprunje.demo.store.Employee</class>
    <class>io.sprunje.demo.store.Genre</class>
    <class>io.sprunje.demo.store.Invoice</class>
    <class>io.sprunje.demo.store.InvoiceLine</class>
    <class>io.sprunje.demo.store.MediaType</class>
    <class>io.sprunje.demo.store.Playlist</class>
    <class>io.sprunje.demo.store.Track</class>
    <exclude-unlisted-classes>true</exclude-unlisted-classes>
    <shared-cache-mode>NONE</shared-cache-mode>
    <properties>
      <property name="eclipselink.weaving" value="false"/>
      <property name="eclipselink.logging.level" value="SEVERE"/>
    </properties>
  </persistence-unit>
</persistence>
