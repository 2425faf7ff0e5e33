@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.repository.accounts.Account account
@param java.util.List<org.sonoteca.repository.accounts.AccountSecrets.Token> tokens
@param String fresh
@template.desk.frame(site = site, title = site.say("account.title"), content = @`
  <p class="lead"><bdi>${account.name()}</bdi> · ${site.say("role." + account.role().word())}</p>
  <h2>${site.say("account.tokens")} <small><a href="${site.url("/api/openapi.json")}">OpenAPI</a></small></h2>
  @if(!fresh.isEmpty())
    <p class="notice done" role="status">${site.say("account.token-fresh")} <code class="secret">${fresh}</code></p>
  @endif
  <p>${site.say("account.tokens-hint")}</p>
  <ul class="lines">
    @for(var token : tokens)
      <li><span><bdi>${token.label()}</bdi> <small dir="ltr">${site.language().time(token.made())}</small></span> @template.desk.button(site = site, path = "/desk/account/tokens/revoke", label = site.say("account.revoke"), name = "token", value = token.digest())</li>
    @endfor
  </ul>
  <form class="plain narrow" method="post" action="${site.url("/desk/account/tokens")}">
    @template.desk.token(site = site)
    @template.desk.box(label = site.say("account.token-label"), name = "label", required = true)
    <p><button class="quiet">${site.say("desk.add")}</button></p>
  </form>
  <h2>${site.say("sign-in.password")}</h2>
  <form class="plain narrow" method="post" action="${site.url("/desk/account/password")}">
    @template.desk.token(site = site)
    @template.desk.box(label = site.say("password.old"), name = "old", type = "password", complete = "current-password", required = true)
    @template.accounts.fresh(site = site)
  </form>
`)
