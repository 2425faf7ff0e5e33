@import org.sonoteca.server.security.Passwords
@param org.sonoteca.server.view.PageContext site
<label>${site.say("password.new")}<input type="password" name="password" autocomplete="new-password" minlength="${Passwords.SHORTEST}" required>
  <small>${site.say("password.hint", Passwords.SHORTEST)}</small></label>
<p><button>${site.say("desk.save")}</button></p>
