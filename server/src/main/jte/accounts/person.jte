@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.repository.accounts.Account account
@param String link
@param java.util.Map<String, org.sonoteca.catalogue.Description> permitted
!{String path = "/desk/people/" + account.name();}
@template.desk.frame(site = site, title = account.name(), content = @`
  @if(!link.isEmpty())
    <p class="notice done" role="status">${site.say("people.link-fresh")} <code class="secret">${link}</code></p>
  @endif
  <form class="plain" method="post" action="${site.url(path)}">@template.accounts.details(site = site, account = account)</form>
  <div class="formats">
    @template.desk.button(site = site, path = path + "/link", label = site.say("people.link"))
    @template.desk.button(site = site, path = path + "/revoke", label = site.say("people.revoke"))
  </div>
  <h2>${site.say("people.grants")}</h2>
  <p>${site.say("people.grants-hint")}</p>
  <ul class="lines">
    @for(var record : permitted.entrySet())
      !{var until = account.permits().get(record.getKey());}
      <li>
        <span><a href="${site.url("/desk/records/" + record.getKey())}" dir="auto">${record.getValue().title().text()}</a> <small>${until.getYear() > 9999 ? "" : site.say("access.until", site.language().day(until))}</small></span>
        @template.desk.button(site = site, path = path + "/grants", label = site.say("account.revoke"), name = "withdraw", value = record.getKey())
      </li>
    @endfor
  </ul>
  <form class="plain" method="post" action="${site.url(path + "/grants")}">
    @template.desk.token(site = site)
    @template.desk.box(label = site.say("criterion.in-code"), name = "code", required = true, suggest = site.url("/desk/suggest"), list = "record")
    @template.desk.box(label = site.say("people.expires"), name = "expires", type = "date")
    <p><button class="quiet">${site.say("desk.add")}</button></p>
  </form>
`)
