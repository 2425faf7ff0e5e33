@param org.sonoteca.server.view.PageContext site
@param java.util.List<org.sonoteca.server.desk.accounts.AccountAdminRoutes.Line> lines
@template.desk.frame(site = site, title = site.say("people.title"), content = @`
  @template.administration.tabs(site = site, here = "people")
  <table>
    <tr><th>${site.say("desk.name")}</th><th>${site.say("people.role")}</th><th>${site.say("people.last-login")}</th></tr>
    @for(var line : lines)
      <tr>
        <td><a href="${site.url("/desk/people/" + line.account().name())}" dir="auto">${line.account().name()}</a> <small><bdi>${line.account().fullName()}</bdi></small></td>
        <td>${site.say("role." + line.account().role().word())} <small>${line.isValid() ? "" : site.say("people.expired")} ${line.account().ranges().isEmpty() ? "" : site.say("desk.room")}</small></td>
        <td><bdi dir="ltr">${line.lastLogin().map(site.language()::time).orElse("")}</bdi></td>
      </tr>
    @endfor
  </table>
  <h2>${site.say("people.new")}</h2>
  <form class="plain" method="post" action="${site.url("/desk/people")}">
    @template.desk.box(label = site.say("sign-in.name"), name = "name", required = true, hint = site.say("people.name-hint"))
    @template.accounts.details(site = site, account = org.sonoteca.repository.accounts.Account.of("", org.sonoteca.catalogue.access.Role.VISITOR))
  </form>
`)
