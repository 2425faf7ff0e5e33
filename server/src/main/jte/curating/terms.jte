@import org.sonoteca.vocabularies.Fields
@param org.sonoteca.server.view.PageContext site
@param String kind
@param String name
@param java.util.List<org.sonoteca.server.desk.curation.TermRoutes.Line> lines
@param org.sonoteca.server.http.Paging paging
@template.desk.frame(site = site, title = site.say("terms.title"), content = @`
  <nav class="pages kinds" aria-label="${site.say("terms.title")}">
    @for(String other : Fields.kinds())
      <a href="${site.url("/desk/terms/" + other)}" aria-current="${other.equals(kind) ? "page" : null}">${site.say("kind." + other)}</a>
    @endfor
  </nav>
  <form class="arrange" action="${site.url("/desk/terms/" + kind)}">
    <input type="search" name="name" value="${name}" placeholder="${site.say("list.find")}" aria-label="${site.say("list.find")}">
    <button class="quiet">${site.say("search.apply")}</button>
    <a href="${site.url("/desk/skos/" + kind)}">${site.say("terms.export")}</a>
    <a href="${site.url("/desk/authorities")}">${site.say("authorities.title")}</a>
  </form>
  <ul class="terms">
    @for(var line : lines)
      <li>
        <span><a href="${site.url("/desk/terms/" + line.id())}" dir="auto">${line.name()}</a>@for(String other : line.entry().texts(Fields.MERGED_INTO)) <small>${Fields.MERGED_INTO.label(site.language().code())} <bdi>${other}</bdi></small>@endfor</span>
        @if(line.records() == 0)
          <span><span class="badge" data-state="closed">${site.say("terms.not-public")}</span></span>
        @else
          <span class="count" title="${site.say("terms.records")}">${site.language().number(line.records())}</span>
        @endif
      </li>
    @endfor
  </ul>
  @template.parts.paging(site = site, paging = paging)
  @if(!kind.equals("language"))
    <h2>${site.say("desk.add")}</h2>
    <form class="plain narrow" method="post" action="${site.url("/desk/terms/" + kind)}">
      @template.desk.token(site = site)
      @template.desk.box(label = site.say("terms.new"), name = "name", required = true)
      <p><button class="quiet">${site.say("desk.add")}</button></p>
    </form>
    @template.desk.upload(site = site, path = "/desk/skos/" + kind, label = site.say("terms.import"))
  @endif
`)
