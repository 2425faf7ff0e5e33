@param org.sonoteca.server.view.PageContext site
@param String name
@param String next
@param String notice
@param boolean mails
@template.desk.frame(site = site, title = site.say("sign-in.title"), content = @`
  @if(!notice.isEmpty())
    <p class="notice" role="alert">${notice}</p>
  @endif
  <form class="plain narrow" method="post" action="${site.url("/desk/sign-in")}">
    @template.desk.token(site = site)
    <input type="hidden" name="next" value="${next}">
    @template.desk.box(label = site.say("sign-in.name"), name = "name", value = name, complete = "username", required = true)
    @template.desk.box(label = site.say("sign-in.password"), name = "password", type = "password", complete = "current-password", required = true)
    <p><button>${site.say("sign-in.title")}</button></p>
  </form>
  <details class="share">
    <summary>${site.say("sign-in.forgotten")}</summary>
    @if(mails)
      <form class="plain narrow" method="post" action="${site.url("/desk/forgotten")}">
        @template.desk.token(site = site)
        @template.desk.box(label = site.say("sign-in.name-or-email"), name = "name", required = true)
        <p><button class="quiet">${site.say("sign-in.send")}</button></p>
      </form>
    @else
      <p>${site.say("sign-in.ask")}</p>
    @endif
  </details>
`)
