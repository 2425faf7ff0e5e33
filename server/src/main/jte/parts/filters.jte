@import org.sonoteca.server.pages.Shown
@param org.sonoteca.server.pages.Site site
@param java.util.List<Shown> filters
@if(!filters.isEmpty())
  <ul class="filters">
    @for(Shown filter : filters)
      <li><a href="${filter.href()}" title="${site.say("search.remove")}"><small>${filter.note()}</small> <bdi lang="${filter.lang()}">${filter.text()}</bdi> <span aria-hidden="true">×</span></a></li>
    @endfor
  </ul>
@endif
