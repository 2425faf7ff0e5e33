@import org.sonoteca.catalogue.access.Role
@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.repository.accounts.Account account
@template.desk.token(site = site)
@template.desk.box(label = site.say("people.full-name"), name = "full-name", value = account.fullName())
@template.desk.box(label = site.say("people.email"), name = "email", value = account.email(), type = "email")
<label>${site.say("people.role")}
  <select name="role">@for(Role role : Role.values())<option value="${role.word()}" selected="${role == account.role()}">${site.say("role." + role.word())}</option>@endfor</select>
</label>
@template.desk.box(label = site.say("people.expires"), name = "expires", value = account.expires().getYear() > 9999 ? "" : account.expires().toString(), type = "date")
@template.desk.box(label = site.say("people.ranges"), name = "ranges", value = String.join(" ", account.ranges()))
<p><button>${site.say("desk.save")}</button></p>
