<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE Configure PUBLIC "-//Jetty//Configure//EN" "https://jetty.org/configure_10_0.dtd">
<!-- Jetty refuses a login-config where it has no users. This gives it the server's, or else none. -->
<Configure class="org.eclipse.jetty.ee10.webapp.WebAppContext">
  <Get name="server">
    <Call id="users" name="getBean">
      <Arg><Call class="org.eclipse.jetty.util.Loader" name="loadClass"><Arg>org.eclipse.jetty.security.LoginService</Arg></Call></Arg>
    </Call>
  </Get>
  <Get name="securityHandler">
    <Set name="loginService">
      <Call class="java.util.Objects" name="requireNonNullElse">
        <Arg><Ref refid="users"/></Arg>
        <Arg><New class="org.eclipse.jetty.security.EmptyLoginService"/></Arg>
      </Call>
    </Set>
  </Get>
</Configure>
