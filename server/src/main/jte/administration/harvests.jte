@import org.sonoteca.catalogue.access.Access
@import org.sonoteca.server.desk.administration.HarvestRoutes
@param org.sonoteca.server.view.PageContext site
@param java.util.List<org.sonoteca.repository.sources.HarvestSource> sources
@param java.util.List<String> hosts
@param java.util.List<org.sonoteca.mappings.input.Diagnostic> remarks
@template.desk.frame(site = site, title = site.say("harvests.title"), content = @`
  <p>${site.say("harvests.hint")}</p>
  @for(var source : sources)
    !{long days = source.choices().every().toDays();}
    <form class="source" method="post" action="${site.url("/desk/harvests/source")}">
      @template.desk.token(site = site)
      <input type="hidden" name="url" value="${source.url()}">
      <input type="hidden" name="set" value="${source.set()}">
      <h2><bdi>${source.url()}</bdi> <small><bdi>${source.set()} ${source.choices().prefix()}</bdi> · ${days == 0 && !source.choices().every().isZero() ? site.say("harvests.minutes", source.choices().every().toMinutes()) : site.say("choice.days", days)}</small></h2>
      @if(!source.outcome().isEmpty())<p><small dir="ltr">${site.language().time(source.lastRun())}</small> ${HarvestRoutes.outcome(source, site.language())}</p>@endif
      <p class="formats"><button>${site.say("harvests.run")}</button> <button class="quiet" name="full">${site.say("harvests.full")}</button> <button class="quiet" name="forget">${site.say("harvests.forget")}</button></p>
    </form>
  @endfor
  @template.desk.remarks(site = site, remarks = remarks)
  <h2>${site.say("harvests.add")}</h2>
  @if(hosts.isEmpty())
    <p class="notice">${site.say("harvests.no-hosts")}</p>
  @else
    <form class="plain" method="post" action="${site.url("/desk/harvests")}">
      @template.desk.token(site = site)
      @template.desk.box(label = site.say("harvests.url"), name = "url", required = true, hint = site.say("harvests.hosts", String.join(", ", hosts)))
      <label>${site.say("harvests.every")}<select name="every">@for(int days : HarvestRoutes.INTERVALS)<option value="${days}">${site.say("choice.days", days)}</option>@endfor</select></label>
      @template.desk.box(label = site.say("harvests.set"), name = "set")
      @template.desk.box(label = site.say("harvests.format"), name = "format")
      <label>${site.say("import.access")}<select name="access"><option value=""></option>@for(Access access : Access.values())<option value="${access.word()}">${site.say("access." + access.word())}</option>@endfor</select></label>
      @template.desk.box(label = site.say("import.collection"), name = "collection", suggest = site.url("/desk/suggest"), list = "record")
      <p><button>${site.say("harvests.run")}</button></p>
    </form>
  @endif
`)
