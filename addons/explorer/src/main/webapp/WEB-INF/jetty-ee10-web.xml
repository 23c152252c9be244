<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE Configure PUBLIC "-//Jetty//Configure//EN" "https://jetty.org/configure_10_0.dtd">
<!-- Jetty refuses a login-config where it has no users. This gives it the context's, the server's, or else none. -->
<Configure class="org.eclipse.jetty.ee10.webapp.WebAppContext">
  <Get name="server">
    <Call id="users" name="getBean">
      <Arg><Call class="org.eclipse.jetty.util.Loader" name="loadClass"><Arg>org.eclipse.jetty.security.LoginService</Arg></Call></Arg>
    </Call>
  </Get>
  <Get name="securityHandler">
    <Get id="own" name="loginService"/>
    <Set name="loginService">
      <Call id="chosen" class="java.util.Objects" name="requireNonNullElse">
        <Arg><Ref refid="own"/></Arg>
        <Arg>
          <Call class="java.util.Objects" name="requireNonNullElse">
            <Arg><Ref refid="users"/></Arg>
            <Arg><New id="nobody" class="org.eclipse.jetty.security.EmptyLoginService"/></Arg>
          </Call>
        </Arg>
      </Call>
    </Set>
  </Get>
  <Call name="setAttribute">
    <Arg>sprunje.explorer.no-users</Arg>
    <Arg><Call class="java.util.Objects" name="equals"><Arg><Ref refid="chosen"/></Arg><Arg><Ref refid="nobody"/></Arg></Call></Arg>
  </Call>
</Configure>
