@import org.sonoteca.vocabularies.Fields
@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.catalogue.published.Entity entity
@param org.sonoteca.server.http.Paging paging
@param java.util.Map<String, org.sonoteca.catalogue.Description> records
!{String name = entity.names().get(0).text();}
@template.desk.frame(site = site, title = site.say("terms.split") + ": " + name, content = @`
  <p>${site.say("terms.split-hint")}</p>
  <form class="plain narrow splitting" method="post" action="${site.url("/desk/terms/" + entity.id() + "/split")}">
    @template.desk.token(site = site)
    @for(var record : records.entrySet())
      <label class="tick"><input type="checkbox" name="record" value="${record.getKey()}"> <span><bdi>${record.getValue().title().text()}</bdi>
        <small dir="auto">${record.getValue().code()}@for(String fact : java.util.stream.Stream.of(Fields.RECORDED, Fields.PLACE).flatMap(field -> record.getValue().texts(field).stream().limit(1)).toList()) · ${fact}@endfor</small></span></label>
    @endfor
    <label>${site.say("terms.split-codes")}<textarea name="codes" rows="2"></textarea></label>
    @template.desk.box(label = site.say("terms.split-name"), name = "name", value = name, required = true)
    <p><button>${site.say("terms.split")}</button></p>
  </form>
  @template.parts.paging(site = site, paging = paging)
`)
