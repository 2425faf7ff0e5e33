@import org.sonoteca.vocabularies.Fields
@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.repository.ledger.Revision record
@param int inside
!{String here = site.url("/desk/records/" + record.id()); String suggest = site.url("/desk/suggest");}
@template.desk.frame(site = site, title = site.say("arrange.title"), content = @`
  <p class="lead"><a href="${here}" dir="auto">${record.description().title().text()}</a></p>
  <h2>${site.say("arrange.move")}</h2>
  <p>${site.say("arrange.move-hint")}</p>
  <form class="plain" method="post" action="${here}/move">
    @template.desk.token(site = site)
    <input type="hidden" name="revision" value="${record.number()}">
    @for(String parent : java.util.stream.Stream.concat(record.description().texts(Fields.PARENT).stream(), java.util.stream.Stream.of("")).toList())
      @template.desk.box(label = Fields.PARENT.label(site.language().code()), name = "parent", value = parent, suggest = suggest, list = "record")
    @endfor
    <p><button class="quiet">${site.say("arrange.move")}</button></p>
  </form>
  <h2>${site.say("arrange.rename")}</h2>
  <p>${site.say("arrange.rename-hint")}</p>
  <form class="plain" method="post" action="${here}/rename">
    @template.desk.token(site = site)
    @template.desk.box(label = site.say("criterion.in-code"), name = "code", value = record.description().code(), required = true)
    <p><button class="quiet">${site.say("desk.save")}</button></p>
  </form>
  <h2>${site.say("arrange.merge")}</h2>
  <p>${site.say("arrange.merge-hint")}</p>
  <form class="plain" method="post" action="${here}/merge">
    @template.desk.token(site = site)
    @template.desk.box(label = site.say("arrange.into"), name = "into", required = true, suggest = suggest, list = "record")
    <input type="hidden" name="preview">
    <p><button class="quiet">${site.say("bulk.preview")}</button></p>
  </form>
  <h2>${site.say("desk.delete")}</h2>
  <p>${site.say("arrange.delete-hint")}</p>
  <form method="post" action="${here}/delete">
    @template.desk.token(site = site)
    <input type="hidden" name="revision" value="${record.number()}">
    @if(inside > 0)
      <p><label class="tick"><input type="checkbox" name="contents" required> ${site.say("arrange.contents", inside)}</label></p>
    @endif
    <button>${site.say("desk.delete")}</button>
  </form>
`)
