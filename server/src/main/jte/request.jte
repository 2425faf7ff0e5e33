@param org.sonoteca.server.view.PageContext site
@param String id
@param org.sonoteca.catalogue.Description record
@param java.util.Optional<org.sonoteca.server.view.CustomPages.Text> conditions
@param String version
@param boolean isSent

@template.parts.layout(site = site, title = site.say("request.title"), indexed = false, head = @`<link rel="stylesheet" href="${site.url("/assets/desk.css")}">`, content = @`
  <header class="title">
    <h1>${site.say("request.title")}</h1>
    <p class="subtitle"><a href="${site.base().page(id)}" dir="auto">${record.title().text()}</a> <small><bdi>${record.code()}</bdi></small></p>
  </header>
  @if(isSent)
    <p class="notice done" role="status">${site.say("request.sent")}</p>
  @else
    <p>${site.say("request.hint")}</p>
    <form class="plain whole request" method="post" action="${site.url("/request/" + id)}">
      <input type="hidden" name="_page" value="${site.address()}">
      @template.desk.box(label = site.say("request.name"), name = "name", complete = "name", required = true)
      @template.desk.box(label = site.say("people.email"), name = "email", type = "email", complete = "email", required = true)
      <label>${site.say("request.purpose")}<textarea class="long" name="purpose" rows="5" dir="auto" maxlength="${org.sonoteca.server.site.requests.AccessRequestRoutes.LONGEST_PURPOSE}" required></textarea><small>${site.say("request.purpose-hint")}</small></label>
      <section class="notice">
        <b>${conditions.map(text -> text.title()).filter(title -> !title.isEmpty()).orElse(site.say("page.conditions"))}</b>
        @if(conditions.isPresent())<div lang="${conditions.get().language()}" dir="auto">$unsafe{conditions.get().html()}</div>@else<p>${site.say("request.default-conditions")}</p>@endif
      </section>
      <label class="tick"><input type="checkbox" name="accept" value="${version}" required> ${site.say("request.accept")}</label>
      <p><button>${site.say("request.send")}</button></p>
      <p><small>${site.say("request.privacy")}</small></p>
    </form>
  @endif
`)
