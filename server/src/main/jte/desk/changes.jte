@param org.sonoteca.server.view.PageContext site
@param String heading
@param java.util.List<org.sonoteca.server.desk.records.DeskRoutes.Change> changes
@if(!changes.isEmpty())
  <section>
    <h2>${heading}</h2>
    <ul class="lines">
      @for(var change : changes)
        <li><span><a href="${site.url("/desk/records/" + change.record().id())}" dir="auto">${change.record().description().title().text()}</a> @template.parts.badge(site = site, access = change.access())</span> <small dir="ltr">${site.language().time(change.at())}</small></li>
      @endfor
    </ul>
  </section>
@endif
